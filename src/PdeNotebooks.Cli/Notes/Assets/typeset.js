// Runs inside the tool, beside Temml. It adds the commands that Jupyter's MathJax has and Temml lacks.

const sourceOf = tokens => tokens.map(token => token.text).reverse().join("");

// A space keeps a command's name apart from a letter after it.
const texOf = tokens => tokens.map(token => token.text.replace(/^\\[a-z]+$/i, "$& ")).reverse().join("");

function takes(tex, text) {
  tex.consumeSpaces();
  return tex.future().text === text && Boolean(tex.popToken());
}

const optionalArgument = tex => (takes(tex, "[") ? tex.consumeArg(["]"]).tokens : null);

// Temml's own \newcommand lasts for one formula, has no default argument, and refuses a name that is taken.
function defineCommand(tex, replaces) {
  takes(tex, "*");
  const name = sourceOf(tex.consumeArg().tokens).trim();
  const count = optionalArgument(tex);
  const byDefault = optionalArgument(tex);
  const body = { tokens: tex.consumeArg().tokens, numArgs: count ? Number(sourceOf(count)) : 0 };
  if (!name.startsWith("\\") || !(body.numArgs >= 0 && body.numArgs <= 9)) {
    throw new Error("A new command needs a name such as \\dx, and at most 9 arguments");
  }
  if (!replaces && tex.isDefined(name)) return "";

  if (byDefault) {
    const inFull = name + "@full";
    tex.macros.set(inFull, body, true);
    tex.macros.set(name, use => `${inFull}{${texOf(optionalArgument(use) ?? byDefault)}}`, true);
  } else {
    tex.macros.set(name, body, true);
  }
  return "";
}

function defineOperator(tex) {
  const star = takes(tex, "*") ? "*" : "";
  const name = sourceOf(tex.consumeArg().tokens).trim();
  tex.macros.set(name, `\\operatorname${star}{${texOf(tex.consumeArg().tokens)}}`, true);
  return "";
}

// Temml drops a label's punctuation, which would make eq:1.1 and eq:11 the same. So it gets the label in code.
const withCodedLabel = command => tex => `${command}{${labelToId(sourceOf(tex.consumeArg().tokens).trim())}}`;

function startingMacros() {
  const macros = {};
  temml.renderToString(
    "\\global\\let\\temmlLabel\\label \\global\\let\\temmlRef\\ref \\global\\let\\temmlEqref\\eqref",
    { macros, throwOnError: true });
  return Object.assign(macros, {
    "\\newcommand": tex => defineCommand(tex, true),
    "\\renewcommand": tex => defineCommand(tex, true),
    "\\providecommand": tex => defineCommand(tex, false),
    "\\DeclareMathOperator": defineOperator,
    "\\label": withCodedLabel("\\temmlLabel"),
    "\\ref": withCodedLabel("\\temmlRef"),
    "\\eqref": withCodedLabel("\\temmlEqref"),
    "\\require": tex => (tex.consumeArg(), ""),
    "\\mbox": "\\text",
    "\\cr": "\\\\",
    "\\matrix": "\\begin{matrix}#1\\end{matrix}",
    "\\pmatrix": "\\begin{pmatrix}#1\\end{pmatrix}",
    "\\cases": "\\begin{cases}#1\\end{cases}",
    "\\eqalign": "\\begin{aligned}#1\\end{aligned}",
  });
}

// It works on a copy of the macros, so that a formula which fails half-way leaves nothing behind.
function typeset(tex, displayMode, macrosSoFar) {
  const macros = Object.assign({}, macrosSoFar ?? startingMacros());
  return { mathML: temml.renderToString(tex, { displayMode, macros, throwOnError: true }), macros };
}
