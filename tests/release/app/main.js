import * as acme from './suppliers/acme.xml';
import debugged from './suppliers/acme.xml?debug';
import referral from './suppliers/acme.xml?only=submit&tame';
import page from './suppliers/acme.xml?summary';
import xmle from './suppliers/acme.xml?xmle';
import { use } from './use.js';

const { premium, debug } = debugged({ area: [100] });

console.log(
  JSON.stringify({
    ...use(acme),
    only: referral({ area: [100], roof: [3] }),
    debug: { premium, hasValue: Object.values(debug).flat().includes(41.5) },
    isPage: /^<!doctype html>/i.test(page),
    isLinked: xmle.includes('name="premBuilding"'),
  }),
);
