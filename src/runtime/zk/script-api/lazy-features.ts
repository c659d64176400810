import { inPage, reportError } from '../../core/execution.js';
import { enable, features, type Feature } from '../../core/feature.js';
import { offerRetry } from '../../core/loading.js';
import { featureTable } from '../../widgets/features/table.js';

// Script can assign any property, so a page with script can load any feature on first use.
for (const [triggers, load] of featureTable) {
  for (const trigger of triggers) {
    if (features.has(trigger)) continue;
    const loadAndApply: Feature = (component, element) => {
      const apply = (feature: Feature): void => {
        enable(trigger, feature);
        if (component.element === element) feature(component, element);
      };
      load()
        .then(
          apply,
          offerRetry(() => loadAndApply(component, element)),
        )
        .catch((error) => inPage(component.page, () => reportError(error)));
    };
    enable(trigger, loadAndApply);
  }
}
