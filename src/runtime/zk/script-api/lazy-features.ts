import { reportError } from '../../core/execution.js';
import { enable, features } from '../../core/feature.js';
import { featureTable } from '../../widgets/features/table.js';

// Script can assign any property, so a page with script can load any feature on first use.
for (const [triggers, load] of featureTable) {
  for (const trigger of triggers) {
    if (features.has(trigger)) continue;
    enable(trigger, (component, element) => {
      load().then((feature) => {
        enable(trigger, feature);
        if (component.element === element) feature(component, element);
      }, reportError);
    });
  }
}
