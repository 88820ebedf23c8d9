// Addresses, search and keys. All that is shown follows from the address, so Back and bookmarks work.

const views = new Map([
  ['', {tab: 'overview', show: overview}],
  ['loops', {tab: 'loops', show: loopList, searchable: true}],
  ['files', {tab: 'files', show: fileList, searchable: true}],
  ['source', {tab: 'files', show: sourcePage}],
  ['procedures', {tab: 'procedures', show: procedureList, searchable: true}],
  ['procedure', {tab: 'procedures', show: procedurePage}],
  ['graph', {tab: 'graph', show: graphPage}],
]);
const main = document.querySelector('main'), search = document.getElementById('search'), help = document.getElementById('help');
const tabs = [...document.querySelectorAll('nav a')];

function address() {
  const [name, query] = location.hash.slice(2).split('?');
  return {name, view: views.get(name), query: Object.fromEntries(new URLSearchParams(query))};
}

async function show() {
  const hash = location.hash, {name, view, query} = address(), focused = document.activeElement;
  const element = await view?.show(query) ?? sheet(tag('h1', {}, 'That is not in this report'), tag('a', {href: '#/'}, 'Overview'));
  if (hash !== location.hash) return;
  if (main.firstChild !== element) {
    main.replaceChildren(element);
    main.scrollTop = 0;
  }
  if (element === opened?.element) revealLine();
  for (const tab of tabs) {
    if (tab.dataset.tab === view?.tab) tab.setAttribute('aria-current', 'page');
    else tab.removeAttribute('aria-current');
  }
  if (focused !== search) search.value = query.q ?? '';
  // A control that has been drawn again keeps the focus.
  if (!focused.isConnected || focused === document.body) {
    (document.getElementById(focused.id) ?? main.querySelector('a.step[aria-current]') ?? main.querySelector('.source') ?? main).focus({preventScroll: true});
  }
  main.dataset.view = name;
  main.dataset.shown = hash;
}

search.addEventListener('input', () => {
  const {name, view, query} = address();
  if (view?.searchable) location.replace(href(name, {...query, q: search.value}));
  else location.hash = href('loops', {q: search.value});
});

function step(direction) {
  if (main.firstChild === opened?.element) return stepThroughLoops(direction);
  const links = [...main.querySelectorAll('tbody a, .graph a')];
  links[Math.max(0, Math.min(links.length - 1, links.indexOf(document.activeElement) + direction))]?.focus();
}

function switchTheme() {
  const root = document.documentElement;
  const dark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = dark ? 'light' : 'dark';
}

const keys = new Map([
  ['/', () => { search.focus(); search.select(); }],
  ['?', () => help.showModal()],
  ['j', () => step(1)],
  ['k', () => step(-1)],
  ['r', () => (main.querySelector('a.step') ?? main.querySelector('aside'))?.focus()],
  ['a', () => document.getElementById('added')?.click()],
  ['t', switchTheme],
  ...tabs.map((tab, number) => [String(number + 1), () => tab.click()]),
]);

document.addEventListener('keydown', event => {
  if (event.ctrlKey || event.metaKey || event.altKey || help.open || event.target.matches('select')) return;
  if (event.target === search) {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    (event.key === 'Enter' && main.querySelector('tbody a') || main).focus();
  } else if (keys.has(event.key)) keys.get(event.key)();
  else return;
  event.preventDefault();
});
document.getElementById('theme').addEventListener('click', switchTheme);
document.getElementById('keys').addEventListener('click', () => help.showModal());
addEventListener('hashchange', show);
show();
