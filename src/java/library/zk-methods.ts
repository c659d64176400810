// ZK's methods that the runtime's classes do not declare as Java knows them: those that `zulc/runtime/java` supplies, and those left out.

/** A method that `callZk` supplies. `result` is a primitive type, a class's name, or nothing for any object. */
export interface SuppliedMethod {
  /** The runtime's classes that have it. */
  readonly owners: readonly string[];
  readonly result: string | undefined;
  /** The function of `zulc/runtime/java` to call. */
  readonly helper: 'callZk' | 'callZkForObject';
}

const words = (text: string): string[] => text.trim().split(/\s+/);

const supplied = new Map<string, SuppliedMethod[]>();

/** Each method is `name` or `name:type`. */
function supply(owners: string, methods: string, helper: SuppliedMethod['helper'] = 'callZk'): void {
  for (const [name, result] of words(methods).map((method) => method.split(':')))
    supplied.set(name, [...(supplied.get(name) ?? []), { owners: words(owners), result, helper }]);
}

supply('Tabbox', 'isTop:boolean isLeft:boolean isRight:boolean isBottom:boolean getSelectableModel');
supply('Component', 'getSpaceOwner:Component');
supply('Execution', 'pushArg popArg');
supply('Tab', 'getCaption');
supply('Listitem', 'getMaxlength:int');
supply('Treeitem', 'isRendered:boolean');
supply('Menuseparator', 'isPopup:boolean');
supply('Frozen', 'isSmooth:boolean');
supply('Window', 'isCollapsible:boolean');
supply('Combobutton', 'getUpload:String setUpload');
supply('Separator', 'isChildable:boolean');
supply(
  'Slider',
  'getCurpos:int getMinpos:int getMaxpos:int getStep:int getPageIncrement:int isDecimal:boolean getStepInDouble:double getPageIncrementInDouble:double',
);
supply(
  'Center',
  `isOpen:boolean isClosable:boolean isSlidable:boolean isCollapsible:boolean isSplittable:boolean isSlide:boolean
  getCmargins:String getMinsize:int getMaxsize:int getSize:String setSize setCmargins setMinsize setMaxsize setOpen
setClosable setSlidable setSlide setCollapsible setSplittable`,
);
supply('MeshElement', 'isVflex:boolean getSpan:String');
supply('Grid Tree', 'renderItems');
supply('NumberInputElement', 'getRoundingMode:int shortValue:int');
supply('NumberInputElement DateInputElement', 'getType:String isMultiline:boolean');
supply('Doublespinner', 'getStep:double');
supply('DateInputElement', 'getFormat:String');
supply('AbstractTreeModel AbstractGroupsModel', 'getSelectionControl');
supply('LabelImageElement', 'isImageAssigned:boolean');
supply('HtmlBasedComponent', 'getTabindex:int getTabindexInteger');
supply('InvisibleComponent Area', 'getMold:String getZclass:String');
supply('FulfillEvent', 'getOrigin');
supply(
  'Execution',
  'isAsyncUpdate:boolean isForwarded:boolean isIncluded:boolean isVoided:boolean getHeaders getContextURI:String',
);
supply('Desktop', 'getExecution getCurrentDirectory:String');
supply('Session', 'getDeviceType:String');
supply('NumberInputElement DateInputElement', 'getLocale:java.util.Locale', 'callZkForObject');
supply('DateInputElement Calendar ClientInfoEvent', 'getTimeZone:java.util.TimeZone', 'callZkForObject');
supply('Datebox', 'getDisplayedTimeZones', 'callZkForObject');

export const suppliedMethods = (name: string): readonly SuppliedMethod[] => supplied.get(name) ?? [];

const EXCHANGE = "ZK's exchange between server and client";
const RENDERING = "the inner workings of ZK's own components";
const DEFINITIONS = 'a compiler at run time';

/** The runtime's classes, the methods that they lack, and what those would need. */
const LEFT_OUT: readonly (readonly [owners: string, methods: string, need: string])[] = [
  [
    'Component',
    `addCallback getCallback removeCallback addRedrawCallback getRedrawCallback removeRedrawCallback disableClientUpdate getAuService
    setAuService getAutag setAutag getClientEvents getExtraCtrl getPropertyAccess getStubonly setStubonly getWidgetAttributeNames
    getWidgetClass setWidgetClass getWidgetListenerNames getWidgetOverride getWidgetOverrideNames isInvalidated renderPropertiesOnly
    service evalCSSFlex`,
    EXCHANGE,
  ],
  [
    'Component',
    `addShadowRoot addShadowRootBefore removeShadowRoot getShadowRoots getShadowFellowIfAny getShadowVariable beforeChildRemoved
    beforeParentChanged onParentChanged isInitialized getEventListenerMap getForwards onWrongValue`,
    RENDERING,
  ],
  [
    'Component',
    `getDefinition setDefinition addEventHandler getEventHandler getEventHandlerNames addSharedEventHandlerMap enableBindingAnnotation
    disableBindingAnnotation hasBindingAnnotation hasSubBindingAnnotation getSubBindingAnnotationCount`,
    DEFINITIONS,
  ],
  ['Component', 'sessionDidActivate sessionWillPassivate', 'a servlet container'],
  ['Component Desktop Execution Session', 'addScopeListener removeScopeListener', 'a servlet container'],
  [
    'MeshElement Tabbox Combobox Radiogroup Selectbox',
    `onInitRender onInitRenderNow postOnInitRender onPagingInitRender onAfterRender shallUpdateScrollPos getRealRenderer getEngine
    setEngine`,
    RENDERING,
  ],
  ['HeaderElement', 'onGroupLater', RENDERING],
  ['Treeitem', 'unload', RENDERING],
  ['Tab', 'onCreate', RENDERING],
  ['Window', 'getModeType onModal', RENDERING],
  [
    'Include',
    'getChildPage setChildPage onAfterCompose onEchoInclude setRenderingResult isLocalized',
    RENDERING,
  ],
  ['InputElement', 'getConstraintString unmarshall', EXCHANGE],
  ['Script', 'getPackages setPackages', EXCHANGE],
  ['SimpleConstraint', 'getClientConstraint getClientPackages getErrorMessage', EXCHANGE],
  ['CheckEvent', 'getState', RENDERING],
  ['AbstractListModel AbstractTreeModel', 'getListDataListeners getTreeDataListeners', RENDERING],
  ['AbstractGroupsModel', 'willClone setOpenGroup0', RENDERING],
  ['SimpleGroupsModel', 'group', 'a model that makes its own groups, such as GroupsModelArray'],
  ['TreeDataEvent', 'getAffectedPath getAffectedPaths', RENDERING],
  [
    'Page',
    `addClassResolver resolveClass addFunctionMapper removeFunctionMapper hasFunctionMapper getFunctionMapper addTemplate removeTemplate
    getComponentDefinition getComponentDefinitionMap getLanguageDefinition getExpressionFactoryClass setExpressionFactoryClass
    getInterpreter getLoadedInterpreters getZScriptClass getZScriptFunction getZScriptLanguage setZScriptLanguage interpret`,
    DEFINITIONS,
  ],
  ['Page', 'getStyle setStyle getViewport setViewport isComplete', 'a server that writes the document'],
  [
    'Desktop',
    'getDevice getDownloadMediaURI getDynamicMediaURI getResourceURI getUpdateURI getStorage',
    EXCHANGE,
  ],
  ['Desktop', 'setCurrentDirectory', DEFINITIONS],
  [
    'Execution',
    'getEvaluator getVariableResolver addVariableResolver hasVariableResolver removeVariableResolver',
    DEFINITIONS,
  ],
  [
    'Binder',
    'addChildrenInitBinding addChildrenLoadBindings addReferenceBinding removeBindings setTemplate getEvaluatorX setPhaseListener destroy',
    "the inner workings of ZK's own binder",
  ],
];

/** What a method would need, if it is one that ZK has on one of these classes and the runtime leaves out. */
export function leftOutNeed(classNames: readonly string[], method: string): string | undefined {
  return LEFT_OUT.find(
    ([owners, methods]) =>
      methods.includes(method) &&
      words(methods).includes(method) &&
      words(owners).some((owner) => classNames.includes(owner)),
  )?.[2];
}

/**
 * ZK's constructors of events that the runtime's differ from, by class and number of arguments. A number is the
 * argument to pass, and `name=number` a property to set afterwards.
 */
const EVENT_CONSTRUCTORS: Readonly<Record<string, string | undefined>> = {
  'MouseEvent 4': '0 1 area=2 keys=3',
  'MouseEvent 6': '0 1 x=2 y=3 pageX=4 pageY=5',
  'MouseEvent 7': '0 1 x=2 y=3 pageX=4 pageY=5 keys=6',
  'DropEvent 8': '0 1 2 x=3 y=4 pageX=5 pageY=6 keys=7',
  'KeyEvent 7': '0 1 2 3 4 5 false 6',
  'BookmarkEvent 2': '0 null 1',
  'PagingEvent 3': '0 1 1 2',
  'ErrorEvent 4': '0 1 2 null 3',
};

export function eventConstructor(className: string, count: number): string[] | undefined {
  return EVENT_CONSTRUCTORS[`${className} ${count}`]?.split(' ');
}
