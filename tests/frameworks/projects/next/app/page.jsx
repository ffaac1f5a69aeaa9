'use client';

import { useState } from 'react';
import rater from '../raters/acme.xml';

export default function App() {
  const [area, setArea] = useState(100);
  return (
    <button type="button" onClick={() => setArea(200)}>
      {rater({ area, zone: 1 }).premium}
    </button>
  );
}
