// Lays out the page, and shows whatever the address names.
import { model } from './catalogue.ts';
import { type Child, fill, h } from './dom.ts';
import { loadedCase, QUOTE_LOADED } from './quote/quote.ts';
import { currentRoute, type Page, type Route } from './routes.ts';
import { Form } from './shell/form.ts';
import { Menu } from './shell/menu.ts';
import { Panel } from './shell/panel.ts';
import { searchOver } from './shell/search.ts';
import { status } from './shell/status.ts';
import { definitionPage } from './views/definition.ts';
import { notationPage } from './views/notation.ts';
import { overviewPage } from './views/overview.ts';
import { packagePage } from './views/package.ts';
import { pageHeader, showEverything } from './views/parts.ts';
import { resultsPage } from './views/results.ts';
import { testsPage } from './views/tests.ts';
import { warningList } from './views/warnings.ts';

const VIEWS: Record<Page, () => Child> = {
  '': overviewPage,
  results: resultsPage,
  tests: testsPage,
  notation: notationPage,
};

const main = h('main');
const menu = new Menu();
const search = searchOver(menu.element);
const navigation = h('nav', { id: 'menu', 'aria-label': 'Contents' }, search.content, menu.element);
const form = new Form();
const menuPanel = new Panel(navigation, 'Menu', '56rem');
const formPanel = new Panel(form.element, 'Quote', '78rem');

function viewOf(route: Route): Child {
  switch (route.kind) {
    case 'page':
      return VIEWS[route.page]();
    case 'package':
      return packagePage(route.position);
    case 'definition':
      return definitionPage(route.id);
    case 'missing':
      return pageHeader(
        'Not in this rater',
        `Nothing here is named “${route.name}”. It may have been renamed, or no longer be used.`,
      );
  }
}

function showRoute(): void {
  const route = currentRoute();
  fill(main, !(route.kind === 'page' && route.page === 'results') && warningList(true), viewOf(route));
  menu.show(route);
  form.setSubject(route.kind === 'definition' ? route.id : undefined);
  const heading = main.querySelector('h1')?.firstChild?.textContent;
  document.title = `${heading === model.title ? 'Summary' : heading} · ${model.title}`;
}

function focusHeading(): void {
  main.querySelector('h1')?.focus({ preventScroll: true });
}

function uncover(): void {
  menuPanel.uncover();
  formPanel.uncover();
}

/** Links are followed by hand, since in an `srcdoc` frame a bare fragment means the page around the frame. */
function followLink(event: MouseEvent): void {
  const address = event.target instanceof Element && event.target.closest('a[href^="#"]')?.getAttribute('href');
  if (!address || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  uncover();
  location.hash = address;
  scrollTo(0, 0);
}

function pressKey(event: KeyboardEvent): void {
  if (event.key === 'Escape' && !event.defaultPrevented) uncover();
  const isTyping = event.target instanceof Element && event.target.matches('input:not([type=checkbox]), select');
  if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  formPanel.uncover();
  menuPanel.setOpen(true);
  search.box.focus();
  search.box.select();
}

document
  .getElementById('loading')
  ?.replaceWith(
    h(
      'header',
      { class: 'bar' },
      h('button', { type: 'button', class: 'skip', click: focusHeading }, 'Skip to the content'),
      menuPanel.button,
      h('a', { class: 'title', href: '#/' }, model.title),
      status(),
      formPanel.button,
    ),
    h('div', { class: 'columns' }, navigation, main, form.element),
  );
showRoute();

// Unlike `hashchange`, this comes before the browser restores the place to which a page was scrolled.
addEventListener('popstate', () => {
  showRoute();
  focusHeading();
});
addEventListener('beforeprint', () => showEverything(main));
menuPanel.button.addEventListener('click', () => formPanel.uncover());
formPanel.button.addEventListener('click', () => menuPanel.uncover());
document.addEventListener('click', followLink);
document.addEventListener('keydown', pressKey);
document.addEventListener(QUOTE_LOADED, () => loadedCase() && formPanel.setOpen(true));
