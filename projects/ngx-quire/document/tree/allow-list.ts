// No element here is read as raw text, save `iframe`, which is emptied. So a browser finds the same tags and attributes
// in the written HTML wherever it puts them, and one list can serve HTML, SVG and MathML.

const set = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

const ELEMENTS = /* @__PURE__ */ set(`
  a abbr acronym address article aside audio b bdi bdo big blockquote br caption center cite code col colgroup data dd
  del details dfn div dl dt em fieldset figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img
  ins kbd label legend li main mark menu meter nav nobr ol p picture pre progress q rp rt ruby s samp section small
  source span strike strong sub summary sup table tbody td tfoot th thead time tr track tt u ul var video wbr svg math`);

const DRAWING_AND_FORMULA_PARTS = /* @__PURE__ */ set(`
  circle clippath defs desc ellipse g line lineargradient marker mask path pattern polygon polyline radialgradient rect
  stop text tspan
  menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace msqrt
  mstyle msub msubsup msup mtable mtd mtext mtr munder munderover`);

const ATTRIBUTES = /* @__PURE__ */ set(`
  abbr align allowfullscreen alt autoplay background bgcolor border cellpadding cellspacing cite class clear color
  colspan contenteditable controls datetime decoding default dir download face frameborder headers height hidden high
  href hreflang id kind label lang loading loop low max media min muted name noshade nowrap open optimum playsinline
  poster preload rel reversed role rowspan scope size sizes span src srclang srcset start style summary tabindex target
  title translate type valign value width
  clip-path clip-rule cx cy d dominant-baseline dx dy fill fill-opacity fill-rule font-family font-size font-style
  font-weight gradienttransform gradientunits marker-end marker-mid marker-start markerheight markerwidth mask offset
  opacity orient patternunits points preserveaspectratio r refx refy rx ry stop-color stop-opacity stroke
  stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width
  text-anchor transform version viewbox x x1 x2 xmlns y y1 y2
  accent accentunder close columnalign columnspan depth display displaystyle fence largeop linethickness lspace
  mathbackground mathcolor mathsize mathvariant movablelimits notation rowalign rspace scriptlevel separator
  separators stretchy symmetric`);

/** `name` is in lower case. `isForeign`: inside `svg` or `math`. */
export const isAllowedElement = (name: string, isForeign: boolean): boolean =>
  ELEMENTS.has(name) || (isForeign && DRAWING_AND_FORMULA_PARTS.has(name));

/** `name` is in lower case. The engines read their own `data-` attributes as instructions. */
export const isAllowedAttribute = (name: string): boolean =>
  ATTRIBUTES.has(name) || /^(?:aria-|data-(?!mce-|fr-))[\w.-]+$/.test(name);
