// The script that runs in the browser. Add your own code here.

import 'htmx.org';
