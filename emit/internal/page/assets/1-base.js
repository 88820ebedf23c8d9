// The scripts of this folder are joined in the order of their names, into one module.
// Nothing from the report is ever parsed as markup: it goes in as text nodes only.

const verdicts = {
  parallel: 'gets threads',
  nested: 'runs inside a parallel loop',
  unprofitable: 'safe, but too small',
  existing: 'already has a directive',
  serial: 'not proved safe',
};

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) element.append(child);
  }
  return element;
}

const tag = (name, attributes, ...children) => fill(document.createElement(name), attributes, children);
const shape = (name, attributes, ...children) => fill(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, children);
const count = (n, noun) => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;
const faint = text => tag('span', {class: 'faint'}, text);
const badge = verdict => tag('span', {class: `badge ${verdict}`}, verdict);

async function unpack(number) {
  const bytes = Uint8Array.from(atob(document.getElementById(`part${number}`).content.textContent), c => c.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

// Part 0 is the index. Each file's text and details stay packed until it is opened.
const report = await unpack(0);
const unpacked = new Map();

function fileDetails(file) {
  if (!unpacked.has(file)) unpacked.set(file, unpack(file + 1));
  return unpacked.get(file);
}

const files = report.files.map((path, number) => ({path, number, loops: []}));
const procedures = report.procedures.map((procedure, number) => ({...procedure, number, loops: [], callers: []}));
const loops = report.loops.map((loop, number) => ({...loop, number}));
const loopsByID = new Map(loops.map(loop => [loop.id, loop]));
for (const procedure of procedures) {
  procedure.calls = (procedure.calls ?? []).map(number => procedures[number]);
  for (const callee of procedure.calls) callee.callers.push(procedure);
}
for (const loop of loops) {
  files[loop.file].loops.push(loop);
  procedures[loop.owner]?.loops.push(loop);
}

function href(view, parameters = {}) {
  const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== undefined && value !== '')).toString();
  return `#/${view}${query && '?'}${query}`;
}

const loopHref = loop => href('source', {loop: loop.id});
const loopName = loop => loop.index ? `DO ${loop.index}` : 'DO WHILE';
const loopTitle = loop => `${loopName(loop)} in ${loop.procedure}`;
const placeName = place => `${files[place.file].path}:${place.line}`;
const hasSource = procedure => procedure.file >= 0;
const withVerdict = (some, verdict) => some.filter(loop => loop.verdict === verdict);

function procedureLink(procedure, attributes = {}) {
  return tag('a', {href: href('procedure', {at: procedure.number}), ...attributes}, procedure.name);
}

function verdictBar(some) {
  const parts = Object.keys(verdicts).map(verdict => [verdict, withVerdict(some, verdict).length]).filter(([, n]) => n);
  const label = parts.map(([verdict, n]) => `${n} ${verdict}`).join(', ') || 'no loops';
  return tag('div', {class: 'bar', role: 'img', 'aria-label': label, title: label}, parts.map(([verdict, n]) => {
    const part = tag('span', {class: verdict});
    part.style.flexGrow = n;
    return part;
  }));
}

// table lays out a page of rows at a time, so that its cost does not grow with the program.
function table(headings, items, cells, page = 100) {
  if (!items.length) return tag('p', {class: 'faint'}, 'None.');
  const body = tag('tbody', {});
  const more = tag('button', {class: 'more', click: () => { const first = body.rows.length; grow(); body.rows[first].querySelector('a')?.focus(); }});
  function grow() {
    const from = body.rows.length;
    body.append(...items.slice(from, from + page).map(item => tag('tr', {}, cells(item).map(cell => tag('td', {}, cell)))));
    more.hidden = body.rows.length === items.length;
    more.textContent = `Show more (${(items.length - body.rows.length).toLocaleString('en')} left)`;
  }
  grow();
  return [tag('table', {}, tag('thead', {}, tag('tr', {}, headings.map(heading => tag('th', {scope: 'col'}, heading)))), body), more];
}
