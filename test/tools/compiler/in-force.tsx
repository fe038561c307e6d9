// Runs before each file of the `compiled` project, which would pass just as well without the compiler.

import { p } from 'tagwright';

// The compiler moves constant markup out of the function that holds it.
for (const view of [() => p('constant'), () => <p>constant</p>])
  if (String(view).includes('constant')) throw new Error(`This view was not compiled: ${view}`);
