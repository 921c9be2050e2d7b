/** The entry point of functions.js. */
import './functions';

// office.js finishes starting only once somebody asks, and formulas must not rely on the pane to.
if (typeof Office !== 'undefined') void Office.onReady?.();
