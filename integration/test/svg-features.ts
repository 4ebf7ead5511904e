// One small drawing for each feature of SVG that an optimizer can get wrong.
const svg = (body, { root = "", head = "" } = {}) =>
  `<?xml version="1.0"?>\n${head}<!-- Saved by an editor -->\n<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 100 100" ${root}>\n  ${body}\n</svg>\n`;

const BOX = '<rect x="30.00" y="30.00" width="40.0" height="40.0" fill="#ff0000"';
const STOPS = '<stop stop-color="#ff0000"/><stop offset="1.0" stop-color="#0000ff"/>';
const RAMP = `<linearGradient id="a" gradientUnits="userSpaceOnUse" x2="50">${STOPS}</linearGradient>`;
const RDF = 'rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';
const LINE = 'fill="none" stroke="#000000" stroke-width="6.0"';

export const FEATURES = {
  "transform-origin": svg(`${BOX} transform="rotate(45)" transform-origin="50 50"/>`),
  "transform-origin-of-group": svg(
    '<g transform="scale(0.5)" transform-origin="50 50"><path d="M0 0h100v100H0z"/></g>',
  ),
  "transform-box": svg(
    '<path d="M10 10h30v30H10z" transform="rotate(30)" style="transform-box: fill-box; transform-origin: center"/>',
  ),
  "inherited-gradient": svg(
    `${RAMP}<g fill="url(#a)"><path d="M0 0h50v50H0z" transform="scale(2)"/><circle r="5" fill="teal"/></g>`,
  ),
  "inherited-dashes": svg(`<g ${LINE} stroke-dasharray="4 4"><path d="M5 5h40v40" transform="scale(2)"/></g>`),
  "gradient-by-href": svg(`${RAMP}<linearGradient id="b" xlink:href="#a"/><circle r="90" fill="url(#b)"/>`),
  "pattern-by-href": svg(
    '<pattern id="a" width=".2" height=".2"><circle r="9"/></pattern><pattern id="b" href="#a"><metadata/></pattern><circle r="90" fill="url(#b)" stroke="red"/>',
  ),
  "path-length": svg(`<rect x="10" y="10" width="80" height="80" pathLength="4" stroke-dasharray="1 1" ${LINE}/>`),
  "non-scaling-stroke": svg(`<path d="M2 2h9v9" transform="scale(8)" vector-effect="non-scaling-stroke" ${LINE}/>`),
  "paint-order": svg(`${BOX} stroke="blue" stroke-width="20" paint-order="stroke"/>`),
  markers: svg(
    '<marker id="m" overflow="visible"><circle r="4"/></marker><path d="M10 50L30 50L50 50L50 50L90 50" marker-mid="url(#m)"/>',
  ),
  "zero-length-caps": svg(`<path d="M20 20z M50 50l0 0 M80 80h0" stroke-linecap="round" ${LINE}/>`),
  "arc-flags": svg('<path d="M10.50,50.0 a20.0,20.0 0 01 40.0,0.50 a20 20 0 1,0 .5.5 L+9e1 1.0E1 l-0.0-5.z"/>'),
  "path-with-error": svg('<path d="M10.0 10.0 H90 V90 L 10 oops 50 50"/>'),
  "tiny-numbers": svg('<path transform="scale(10000000)" d="M0.0000010 0.0000010h0.0000071v0.0000052z"/>'),
  "percent-colours": svg('<circle r="90" fill="rgb(50%, 30%, 10%)" stroke="#AABBCC"/>'),
  link: svg(`<a href="#there" target="_top">${BOX}/></a><a xlink:href="#here"><circle r="20"/></a>`),
  "link-in-text": svg('<text y="50">a <a href="#there"> <tspan>b</tspan> </a>c</text>'),
  "between-metadata": svg(
    `<metadata><${RDF}/></metadata>${BOX}/><metadata><${RDF}><rdf:Description/></rdf:RDF></metadata>`,
  ),
  "metadata-in-comments": svg(`<!-- <${RDF}> -->${BOX}/><!-- </rdf:RDF> -->`),
  "used-from-metadata": svg(`<metadata>${BOX} id="a"/></metadata><use href="#a"/>`),
  "use-inherits": svg('<defs><path id="a" d="M0 0h50v50z" fill="#000"/></defs><use href="#a" fill="red" x="20.0"/>'),
  "hidden-and-used": svg(`<g display="none">${BOX} id="a"/></g><use xlink:href="#a"/>`),
  "empty-filtered-group": svg(
    '<filter id="f" filterUnits="userSpaceOnUse"><feFlood flood-color="#00ff00"/></filter><g filter="url(#f)"/>',
  ),
  "invisible-in-bounding-box": svg(
    `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height=".5"/></clipPath><g clip-path="url(#c)"><rect width="100" height="100" opacity="0"/>${BOX}/></g>`,
  ),
  mask: svg('<mask id="m" mask-type="alpha"><circle r="70" fill="#000000"/></mask><circle r="99" mask="url(#m)"/>'),
  switch: svg(`<switch><circle r="99" systemLanguage="xx"/><g/><circle r="50"/></switch>${BOX}/>`),
  "sibling-selector": svg(`<style>metadata + rect { fill: blue }</style><metadata/>${BOX}/>`),
  "counting-selector": svg(`<metadata/>${BOX}/><style>rect:nth-child(2) { fill: blue }</style>`),
  "attribute-selector": svg(`<style>[fill="#ff0000"] { fill: blue }</style>${BOX}/>`),
  "type-selector": svg(`<style><![CDATA[ svg > rect { fill: blue } ]]></style>${BOX}/>`),
  "custom-property": svg('<g style="--ink: teal"><circle r="60" fill="var(--ink)"/></g>'),
  animation: svg(`${BOX}><set attributeName="width" to="9"/></rect>`),
  "preserved-spaces": svg('<text y="50" xml:space="preserve">  a   <tspan> b </tspan>  <!-- c --> d</text>'),
  "text-on-path": svg('<path id="p" d="M0 20.0L99 80.0" fill="none"/><text><textPath href="#p">a b</textPath></text>'),
  "prefixed-text": svg('<s:text y="50">a <s:tspan>b</s:tspan> c</s:text>', {
    root: 'xmlns:s="http://www.w3.org/2000/svg"',
  }),
  "embedded-html": svg(
    '<foreignObject width="99" height="99"><p xmlns="http://www.w3.org/1999/xhtml"><i>a</i> <b>b</b></p></foreignObject>',
  ),
  entities: svg('<circle r="60" fill="&ink;"/>', { head: '<!DOCTYPE svg [<!ENTITY ink "teal">]>' }),
  "default-attributes": svg('<circle r="60"/>', { head: '<!DOCTYPE svg [<!ATTLIST circle fill CDATA "teal">]>' }),
};
