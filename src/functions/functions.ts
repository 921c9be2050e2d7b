/**
 * Every worksheet function. The build reads the files listed here for `@customfunction` blocks,
 * and in functions.js has each file register its own functions with Excel.
 */
export * from './one-pipe';
export * from './lookups';
export * from './energy';
export * from './flow-detail';
export * from './lines';
