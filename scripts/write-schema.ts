// Writes `tagwright.schema.json` from the table of settings. A test fails if the file is out of date.

import { writeFileSync } from 'node:fs';
import { schemaOfSettings } from '../src/tools/settings/keys.js';

writeFileSync('tagwright.schema.json', `${JSON.stringify(schemaOfSettings(), null, 2)}\n`);
