const FONT = '"bold 21px serif"';
const PICTURE = 'await (await fetch("hills.svg")).blob()';
const inMap = (markup) => `<gmaps lat="0" lng="0" zoom="5">${markup}</gmaps>`;
const SQUARE = 'points="0,0,3,1,0,3,1,1,3"';
const MARKER = { lat: '1', lng: '1', anchor: 'new LatLng(2, 2)', open: 'true', content: '"Other"' };
const LINE = {
  points: '"0,0,3,2,0,3,2,2,3"',
  path: '[new LatLng(0, 0), new LatLng(3, 1), new LatLng(1, 3)]',
  color: '"red"',
  weight: '9',
  opacity: '90',
  editable: 'true',
};

/** For each tag: a page, and for each property a value that must change the page. They are assigned in turn. */
export const SHOWN = {
  chart: [
    '<chart id="it" type="time_series"/>',
    {
      model:
        'make(new SimpleXYModel(), (model) => [1, 9].forEach((day) => model.addValue("a", day * 864e5, day)))',
      title: '"T"',
      xAxis: '"X"',
      yAxis: '"Y"',
      period: '"day"',
      dateFormat: '"dd HH"',
      timeZone: '"Asia/Tokyo"',
      titleFont: FONT,
      legendFont: FONT,
      xAxisFont: FONT,
      xAxisTickFont: FONT,
      yAxisFont: FONT,
      yAxisTickFont: FONT,
      paneColor: '"red"',
      paneAlpha: '9',
      bgColor: '"blue"',
      bgAlpha: '9',
      fgAlpha: '9',
      showLegend: 'false',
      orient: '"horizontal"',
      type: '"scatter"',
      options: '({ title: { subtext: "S" } })',
    },
  ],
  plotinfo: [
    '<timeplot><plotinfo id="it"/></timeplot>',
    {
      plotDataSource: 'Object.assign(new PlotDataSource(), { dataSourceUri: "warmth.csv" })',
      dataModel: 'new ListModelList([new PlotData(new Date("2025-12-01"), 2)])',
      eventSourceUri: '"events.xml"',
      eventModel: '[Object.assign(new OccurEvent(), { start: new Date("2025-07-07"), text: "Hail" })]',
      lineColor: '"red"',
      lineWidth: '5',
      fillColor: '"blue"',
      dotColor: '"green"',
      dotRadius: '6',
      valueGeometry: '({ max: 90 })',
      timeGeometry: '({ axisLabelsPlacement: "top" })',
    },
  ],
  bandinfo: [
    '<timeline><bandinfo id="it" date="2025-06-01"/><bandinfo/></timeline>',
    {
      eventSourceUrl: '"events.xml"',
      model: '[Object.assign(new OccurEvent(), { start: new Date("2025-07-07"), text: "Hail" })]',
      showEventText: 'false',
      date: '"2025-08-01"',
      intervalPixels: '300',
      intervalUnit: '"year"',
      width: '"50%"',
    },
  ],
  hotzone: [
    '<timeline><bandinfo date="2025-06-01"><hotzone id="it" start="2025-05-01"/></bandinfo></timeline>',
    { end: '"2025-07-01"', start: '"2025-06-01"' },
  ],
  gmaps: [
    '<gmaps id="it" lat="0" lng="0" zoom="5" showZoomCtrl="false"><gmarker lat="0" lng="0"/></gmaps>',
    {
      tileUrl: '"tile.svg?{type}"',
      attribution: '"Ours"',
      mapType: '"hybrid"',
      normal: 'false',
      satellite: 'true',
      physical: 'false',
      showScaleCtrl: 'true',
      enableDragging: 'false',
      lat: '1',
      lng: '1',
      center: 'new LatLng(2, 2)',
      zoom: '6',
      swlat: '-30',
      swlng: '-170',
      nelat: '80',
      nelng: '900',
      showTypeCtrl: 'false',
      showSmallCtrl: 'true',
      model: '[new Gmarker("", 1, 1)]',
      itemRenderer: '() => new Gmarker("", 40, 40)',
    },
  ],
  ginfo: [inMap('<ginfo id="it" lat="0" lng="0" content="A"/>'), { open: 'true', ...MARKER }],
  gmarker: [
    inMap('<gmarker id="it" lat="0" lng="0" content="A"/>'),
    {
      ...MARKER,
      tooltiptext: '"U"',
      title: '"T"',
      draggingEnabled: 'true',
      iconImage: '"hills.svg"',
      iconWidth: '50',
      iconHeight: '50',
      iconAnchorX: '1',
      iconAnchorY: '1',
      maxzoom: '2',
    },
  ],
  gpolyline: [inMap(`<gpolyline id="it" ${SQUARE}/>`), LINE],
  gpolygon: [
    inMap(`<gpolygon id="it" ${SQUARE}/>`),
    { ...LINE, fillColor: '"red"', fillOpacity: '9', fill: 'false', outline: 'false' },
  ],
  gcircle: [
    inMap('<gcircle id="it" lat="0" lng="0" radius="90000"/>'),
    {
      lat: '1',
      lng: '1',
      radius: '200000',
      strokeColor: '"red"',
      strokeWeight: '9',
      strokeOpacity: '0.2',
      fillColor: '"red"',
      fillOpacity: '0.9',
      editable: 'true',
    },
  ],
  gimage: [
    inMap('<gimage id="it" swlat="0" swlng="0" nelat="1" nelng="1"/>'),
    {
      src: '"hills.svg"',
      content: PICTURE,
      swlat: '-1',
      swlng: '-1',
      nelat: '2',
      nelng: '2',
      bounds: 'new LatLngBounds(new LatLng(0, 0), new LatLng(3, 3))',
    },
  ],
  gscreen: [
    inMap('<gscreen id="it"/>'),
    { src: '"hills.svg"', content: PICTURE, screenX: '9', screenY: '"50%"', offsetX: '9', offsetY: '9' },
  ],
  organigram: [
    '<organigram id="it"/>',
    {
      model:
        '({ root: 0, getChildCount: () => 2, getChild: (_, index) => index + 1, isLeaf: (node) => node > 0 })',
      itemRenderer: '(item, node) => (item.label = "No. " + node)',
      selectedItem: '$("it").items[1]',
    },
  ],
  orgitem: [
    '<organigram><orgchildren><orgitem id="it"><orgchildren/></orgitem></orgchildren></organigram>',
    {
      label: '"A"',
      image: '"hills.svg"',
      open: 'false',
      selected: 'true',
      selectable: 'false',
      disabled: 'true',
    },
  ],
  fisheyebar: [
    '<fisheyebar id="it"><fisheye label="A"/></fisheyebar>',
    {
      itemWidth: '9',
      itemHeight: '9',
      itemMaxWidth: '99',
      itemMaxHeight: '99',
      itemPadding: '1',
      orient: '"vertical"',
      attachEdge: '"left"',
      labelEdge: '"top"',
    },
  ],
  ckeditor: [
    '<ckeditor id="it"/>',
    {
      value: '"A"',
      readonly: 'true',
      toolbar: '"Basic"',
      config: 'new Map([["placeholder", "B"]])',
      resizable: 'false',
      autoHeight: 'true',
    },
  ],
  pdfviewer: [
    '<pdfviewer id="it"/>',
    { src: '"report.pdf"', activePage: '1', zoom: '2', rotation: '90', content: 'new Blob(["no PDF"])' },
  ],
  jasperreport: [
    '<jasperreport id="it" src="a"/>',
    {
      url: '"hills.svg"',
      src: '"b"',
      type: '"html"',
      parameters: '({ year: 2025 })',
      exportName: '"c"',
      locale: '"de"',
      content: PICTURE,
    },
  ],
  barcode: [
    '<barcode id="it"/>',
    { value: '"12"', displayValue: 'true', fontSize: '14', barWidth: '3', type: '"qr"' },
  ],
  captcha: [
    '<captcha id="it"/>',
    {
      length: '9',
      exclude: '"abc"',
      value: '"A"',
      fontColor: '"red"',
      bgColor: '"blue"',
      noise: 'true',
      frame: 'true',
      src: '"hills.svg"',
      content: PICTURE,
    },
  ],
  signature: [
    '<signature id="it"/>',
    {
      backgroundColor: '"red"',
      backgroundImage: '"hills.svg"',
      undoLabel: '"U"',
      saveLabel: '"S"',
      clearLabel: '"C"',
      toolbarVisible: 'false',
    },
  ],
  cropper: [
    '<cropper id="it" src="hills.svg" w="50" h="50"/>',
    {
      x: '9',
      y: '9',
      w: '60',
      h: '60',
      minWidth: '70',
      minHeight: '70',
      maxWidth: '65',
      maxHeight: '65',
      aspectRatio: '2',
      toolbarVisible: 'false',
      crossOrigin: '"anonymous"',
      src: '"tile.svg"',
      content: PICTURE,
    },
  ],
  goldenlayout: [
    '<goldenlayout id="it"><goldenpanel area="A"/><goldenpanel area="B"/></goldenlayout>',
    { orient: '"horizontal"', areas: '"A B B"' },
  ],
  goldenpanel: ['<goldenlayout><goldenpanel id="it"/></goldenlayout>', { title: '"T"', closable: 'false' }],
};

/** What shows only in use, and is asserted by the other tests of this folder. */
export const USED = {
  chart: 'showTooltiptext areaListener',
  plotinfo: 'showValues',
  gmaps: 'hybrid showZoomCtrl showLargeCtrl doubleClickZoom scrollWheelZoom extraMapOptions',
  gmarker: 'minzoom',
  goldenpanel: 'area',
  signature: 'penSize penColor backgroundIncluded saveType',
  cropper: 'instant croppedFormat',
  camera: 'constraints constraintsString audio previewRecord lengthLimit maxsize recordFormat snapshotFormat',
  barcodescanner: 'constraints constraintsString type continuous interval enable',
  flash: 'src autoplay bgcolor quality wmode',
};

/** Tags that have the properties of another. */
export const SAME = {
  flashchart: 'chart',
  fusionchart: 'chart',
  tbeditor: 'ckeditor',
  gadvancedmarker: 'gmarker',
  fisheye: 'button',
  orgnode: 'button',
};
