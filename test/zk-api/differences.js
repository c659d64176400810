/** The calls whose answers differ from ZK's on purpose. "Methods that answer otherwise" in the manual has a row for each. */
export const DIFFERENCES = [
  // They describe the request, or are generated.
  /\.(getUuid|getRequestPath)\(|^Desktop\.(getId|isServerPushEnabled)|^Radio(group)?\.[gs]etName|^Session\.getAttributes|^Div\.getAttributes\(1/,
  /^Execution\.(encodeURL|getAttributes|getBrowser|getContextURI|getHeaderNames|getServerPort|getUserAgent)\(/,
  /\.(hashCode|toString)\(/,
  // Their order is the page's.
  /^Div\.getFellows|^Desktop\.getComponents/,
  /\.getZclass\(/,
  // What is not set is empty, or the value in effect.
  /\.([gs]etIconSclasses|[gs]etIconTooltips|getDynamicProperties|get(Open|Selection)Paths|getNonselectableTags|getShape|getKind)\(/,
  /^(North|South|West|East|Center)\.getTitle|^Track\.getLabel|^(Script|Style)\.getContent|^Audio\.setSrc/,
  /Model\w*\.(getActivePage|getPageSize)\(|^Tree\.[gs]etPageSize/,
  // ZK's default is part of its look.
  /^(Combobox|Bandbox|Rating)\.getIconSclass|\.(getOverflowPopupIconSclass|getCmargins|getTodayLinkLabel)\(|^(Date|Time)box\.getCols|^Fileupload\.getMold/,
  /\.isLoaded\(/,
  /^(Radio|Checkbox)\.getState/,
  /^Div\.set(Popup|Context|Tooltip)\(new/,
  /^Combobutton\.setOpen/,
  /^Doublespinner\.setText/,
  /^ListModelList\.subList/,
  /^SimpleConstraint\.getFlags/,
  // ZK's answer is an accident.
  /^ListModelSet\.retainAll|^SimpleGroupsModel\.addOpenGroup|^DefaultTreeModel\.setSelection\(/,
];
