import rater, { subscribe } from './raters/acme.xml';

const button = document.querySelector('button');
let area = 100;
const show = () => {
  button.textContent = rater({ area, zone: 1 }).premium;
};
button.onclick = () => {
  area = 200;
  show();
};
subscribe(show);
show();
