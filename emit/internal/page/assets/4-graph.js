// The call graph around one procedure. A whole library's would be too dense to read.

const box = {width: 150, height: 40, across: 215, down: 50, margin: 20};
const mostInColumn = 24, deepest = 4, mostEdges = 40;

// columnsAround gives the callers, the procedure, and its callees by distance.
function columnsAround(centre) {
  const placed = new Set([centre]);
  const column = candidates => {
    const all = [...new Set(candidates)].filter(procedure => !placed.has(procedure));
    const busiest = new Set(all.toSorted((a, b) => b.loops.length - a.loops.length).slice(0, mostInColumn));
    busiest.forEach(procedure => placed.add(procedure));
    return {shown: all.filter(procedure => busiest.has(procedure)), hidden: all.length - busiest.size};
  };
  const columns = [{shown: [centre], hidden: 0}];
  for (let depth = 0; depth < deepest; depth++) columns.push(column(columns[depth].shown.flatMap(procedure => procedure.calls)));
  return [column(centre.callers), ...columns].filter(({shown}) => shown.length);
}

function graphNode(procedure, {x, y}, isCentre) {
  const [parallel, serial] = ['parallel', 'serial'].map(verdict => withVerdict(procedure.loops, verdict).length);
  const verdict = ['parallel', 'serial', ...Object.keys(verdicts)].find(candidate => withVerdict(procedure.loops, candidate).length);
  const caption = !hasSource(procedure) ? 'no source'
    : [parallel && `${parallel} parallel`, serial && `${serial} serial`].filter(Boolean).join(', ') || (verdict ? count(procedure.loops.length, 'loop') : 'no loops');
  return shape('a', {
    href: href(isCentre ? 'procedure' : 'graph', {at: procedure.number}),
    class: [verdict, isCentre && 'centre', !hasSource(procedure) && 'absent'].filter(Boolean).join(' '),
  },
  shape('title', {}, procedure.name),
  shape('rect', {x, y, width: box.width, height: box.height, rx: 6}),
  shape('text', {x: x + box.width / 2, y: y + 17}, procedure.name.length > 19 ? `${procedure.name.slice(0, 18)}…` : procedure.name),
  shape('text', {x: x + box.width / 2, y: y + 32, class: 'faint'}, caption));
}

// graphEdge runs left to right. A call within a column, or back, bows out on the right.
function graphEdge(from, to) {
  const x1 = from.x + box.width, y1 = from.y + box.height / 2, y2 = to.y + box.height / 2, bow = 30;
  const d = to.x > from.x ? `M${x1} ${y1}C${x1 + bow} ${y1} ${to.x - bow} ${y2} ${to.x} ${y2}`
    : `M${x1} ${y1 - 8}C${x1 + bow} ${y1 - 8} ${to.x + box.width + bow} ${y2 + 8} ${to.x + box.width} ${y2 + 8}`;
  return shape('path', {d, 'marker-end': 'url(#arrow)'});
}

function graphPage(query) {
  const roots = procedures.filter(procedure => !procedure.callers.length).toSorted((a, b) => b.calls.length - a.calls.length);
  const centre = procedures[query.at] ?? roots.find(procedure => procedure.kind === 'program') ?? roots[0] ?? procedures[0];
  if (!centre) return sheet(tag('h1', {}, 'No procedures'));
  const columns = columnsAround(centre), places = new Map(), notes = [];
  const rowsOf = ({shown, hidden}) => shown.length + (hidden ? 1 : 0), rows = Math.max(...columns.map(rowsOf));
  columns.forEach((column, across) => {
    // A short column is centred, but within the first screen.
    const x = box.margin + across * box.across, top = box.margin + Math.max(0, Math.min(rows, 11) - rowsOf(column)) * box.down / 2;
    column.shown.forEach((procedure, down) => places.set(procedure, {x, y: top + down * box.down}));
    if (column.hidden) notes.push(shape('text', {x: x + box.width / 2, y: top + column.shown.length * box.down + 14, class: 'faint'}, `and ${column.hidden} more`));
  });
  // Of a caller's calls, only the one to the centre is drawn.
  const drawn = (caller, callee) => places.has(callee) && (callee === centre || places.get(caller).x >= places.get(centre).x);
  const edges = [...places].flatMap(([caller, from]) => caller.calls.filter(callee => drawn(caller, callee))
    .map(callee => ({caller, callee, path: graphEdge(from, places.get(callee))})));
  // A dense graph shows one call of each callee, and the rest for the procedure that is pointed at.
  const dense = edges.length > mostEdges, reached = new Set();
  for (const {caller, callee, path} of edges) {
    if (places.get(caller).x < places.get(callee).x && (callee === centre || !reached.has(callee))) reached.add(callee);
    else path.classList.toggle('spare', dense);
  }
  const light = procedure => () => edges.forEach(({caller, callee, path}) => path.classList.toggle('lit', caller === procedure || callee === procedure));
  const nodes = [...places].map(([procedure, place]) => fill(graphNode(procedure, place, procedure === centre),
    {mouseenter: light(procedure), focus: light(procedure), mouseleave: light(null), blur: light(null)}, []));
  return sheet(
    tag('h1', {}, 'Calls to and from ', procedureLink(centre)),
    faint(`Its callers, and its callees to a depth of ${deepest}. Choose a procedure to put it in the centre${dense ? ', or point at it to see all its calls' : ''}.`),
    tag('div', {class: 'graph'}, shape('svg', {width: (columns.length - 1) * box.across + box.width + 3 * box.margin, height: (rows - 1) * box.down + box.height + 2 * box.margin},
      shape('marker', {id: 'arrow', viewBox: '0 0 8 8', refX: 8, refY: 4, markerWidth: 7, markerHeight: 7, orient: 'auto'}, shape('path', {d: 'M0 0L8 4L0 8z'})),
      edges.map(edge => edge.path), notes, nodes)),
    roots.length > 1 && [tag('h2', {}, 'Not called from here'), table(['Procedure', 'Calls'], roots, procedure =>
      [tag('a', {href: href('graph', {at: procedure.number})}, procedure.name), count(procedure.calls.length, 'procedure')], 10)]);
}
