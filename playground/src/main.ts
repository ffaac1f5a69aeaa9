import { cardOf, digestOf } from './cards.ts';
import { create, find } from './dom.ts';
import { EXAMPLES, FIRST_EXAMPLE } from './examples.ts';
import { fillForm, readForm, watchForm } from './form.ts';
import { compareOffers, SUPPLIERS } from './offers.ts';

function showOffers(): void {
  const offers = compareOffers(readForm());
  find('#cards').replaceChildren(...offers.map(cardOf));
  const digest = digestOf(offers);
  // A screen reader would read the same text out again.
  if (find('#digest').textContent !== digest) find('#digest').textContent = digest;
}

watchForm(showOffers);

// After a hot update the imported bindings already use the new rates, so it is enough to rate again.
for (const supplier of SUPPLIERS) {
  supplier.module.subscribe(() => {
    showOffers();
    find('#updated').replaceChildren(create('span', 'badge', `Rates reloaded at ${new Date().toLocaleTimeString()}`));
  });
}

for (const [name, risk] of Object.entries(EXAMPLES)) {
  const button = create('button', '', name);
  button.type = 'button';
  button.addEventListener('click', () => fillForm(risk));
  find('#examples').append(button);
}

for (const element of document.querySelectorAll<HTMLElement>('[data-dev]')) element.hidden = !import.meta.env.DEV;

fillForm(FIRST_EXAMPLE);
