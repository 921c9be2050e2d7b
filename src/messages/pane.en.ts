/** The pane's sentences. This file gives the shape that every language must fill. */

const count = (n: number, one: string, many: string = `${one}s`): string =>
  `${n} ${n === 1 ? one : many}`;

export const ENGLISH_PANE = {
  tabs: {
    roughness: 'Roughness',
    solve: 'Solve',
    moody: 'Moody',
    explain: 'Explain',
    sheets: 'Sheets',
    workbook: 'Workbook',
  },
  guide: 'User guide',
  guideUrl: 'help/guide.html',
  referenceUrl: 'help/functions.html',
  metadataUrl: 'functions.json',
  cancel: 'Cancel',
  dismiss: 'Dismiss',
  loading: 'Loading',

  lookup: {
    kinds: { materials: 'Materials', pipes: 'Pipes', fittings: 'Fittings', fluids: 'Fluids' },
    search: {
      materials: 'Search materials',
      pipes: 'Search pipes, as in DEFoFo 150',
      fittings: 'Search fittings',
      fluids: 'Search fluids, as in water 37',
    },
    nothing: 'Nothing matches. Try fewer words, in English or Portuguese.',
    range: (from: string, to: string) => `${from} to ${to}`,
    oneValue: 'No range given',
    allCatalogs: 'All catalogs',
    pipeSizes: (outer: string, wall: string) => `Outer ${outer} mm · wall ${wall} mm`,
    oneSource: 'This size was not checked against a second source.',
    more: (name: string) => `One more: ${name}`,
    fewer: (name: string) => `One fewer: ${name}`,
    clear: 'Clear',
    countHint: 'Count the pieces with + and −.',
  },

  insert: {
    insert: 'Insert',
    copy: 'Copy',
    intoCell: 'Insert in the selected cell',
    toClipboard: 'Copy to the clipboard',
    inUnit: (symbol: string, unit: string) => `${symbol} in ${unit}`,
    formula: 'Formula',
    dropDown: 'List',
    copied: (content: string) => `Copied ${content}`,
    numberDone: (number: string, cell: string) => `Put ${number} in ${cell}.`,
    formulaDone: (cell: string) => `Put the formula in ${cell}.`,
    dropDownDone: (area: string) => `Put a drop-down list in ${area}.`,
    overwriteTitle: 'Replace this cell?',
    overwrite: (cell: string, content: string) =>
      `${cell} holds ${content}. Excel may not be able to undo this.`,
    ruleTitle: 'Replace the validation?',
    rule: (area: string) =>
      `${area} already has a data validation rule, and the list would take its place.`,
    replace: 'Replace',
  },

  solve: {
    find: 'What do you want to find?',
    labels: {
      hf: 'Head loss',
      D: 'Diameter',
      Q: 'Flow',
      L: 'Length',
      nu: 'Fluid or ν',
      k: 'Material or k',
      sumK: 'Fittings or ΣK',
      g: 'Gravity',
      method: 'Friction law',
      reLaminar: 'Laminar limit',
    },
    placeholders: {
      hf: 'm, mca, ft',
      D: 'mm, in, DEFoFo 150',
      Q: 'L/s, m³/h, gpm',
      L: 'm, km, ft',
      nu: 'water 20 °C, 1 cSt',
      k: 'PVC, mm',
      sumK: '2x elbow 90',
      method: '',
      reLaminar: '2000',
    },
    more: 'More options',
    pick: (field: string) => `${field}: use the selected cell`,
    unpick: (field: string) => `${field}: stop using the cell`,
    answer: 'Answer',
    mendInputs: 'The answer appears once every input above is valid.',
    roughnessRange: (from: string, to: string) =>
      `Over the material’s range of roughness: ${from} to ${to}.`,
    noRange: 'Name a material that has a range of roughness to see its effect.',
    nextSize: 'Next commercial size',
    catalog: 'Catalog',
    insert: 'Insert formula',
    copy: 'Copy formula',
  },

  moody: {
    title: 'Moody chart',
    reynolds: 'Reynolds number',
    friction: 'Friction factor f',
    smooth: 'smooth',
    thisPipe: 'This pipe',
    hover: 'Point at a curve to read its values.',
    legend:
      'The dot is the pipe of the Solve tab, and each curve is one k/D. Point at a curve to read it.',
    noPipe: 'Give the Solve tab a pipe with a flow to see it here.',
    profile: 'Velocity profile',
    velocity: 'Velocity (m/s); mean dashed',
  },

  explain: {
    needsExcel:
      'In Excel, this tab explains the selected PIPE formula: its inputs, its steps and any error.',
    selectFormula: 'Select a cell with a PIPE formula to see its inputs, its steps and any error.',
    cell: (cell: string) => `Cell ${cell}`,
    refresh: 'Refresh',
    position: (row: number, column: number) => `Row ${row}, column ${column} of the result`,
    errorName: (code: string) => code,
    blank: 'Empty text.',
    stale: 'The cell shows another value. If calculation is manual, press F9.',
    unreadable: (id: string, part: string) =>
      `The pane cannot work out ${part} inside ${id}. Put that part in a cell of its own to have the call explained.`,
    inputs: 'Inputs',
    byDefault: 'default',
    steps: 'Steps',
    bridge: 'Interpolated between laminar flow and Re = 4000',
    segment: (n: number) => `Pipe ${n}`,
  },

  sheets: {
    intro: 'Each adds a new worksheet with live formulas. Your own sheets are left as they are.',
    needsExcel: 'In Excel, each of these adds a new worksheet with live formulas.',
    add: 'Add sheet',
    added: (name: string) => `Added the sheet “${name}”.`,
    classic: {
      title: 'The three classic problems',
      about: 'Head loss, diameter and flow side by side, with no Goal Seek.',
    },
    schedule: {
      title: 'Pipe schedule',
      about: 'One pipe in each row, with drop-down lists of sizes and materials.',
    },
    pumping: {
      title: 'Pumping main',
      about: 'Operating point and power, with a chart of the pump and system curves.',
    },
  },

  workbook: {
    needsExcel:
      'In Excel, this tab finds the Goal Seek models of a workbook, checks them and makes them live.',
    title: 'Goal Seek models',
    intro:
      'Finds the Colebrook models of this workbook and checks each against the exact answer. Scanning changes nothing.',
    scan: 'Scan workbook',
    scanAgain: 'Scan again',
    reading: 'Reading the workbook',
    cancelled: 'Cancelled. Nothing was changed.',
    summary: (models: number, suspects: number, unchecked: number) =>
      `${count(models, 'model')} to make live, ${count(suspects, 'suspect formula')}${unchecked ? `, ${unchecked} not checked` : ''}.`,
    more: (left: number) => `Show more (${left} left)`,
    stored: 'Stored value',
    exact: 'Exact value',
    difference: 'Difference',
    unknown: 'Unknown',
    apply: 'Apply',
    applyAll: (models: number) => `Apply to ${models}`,
    applied: (models: number) =>
      `Made ${count(models, 'model')} live. The old objective stays as a check.`,
    appliedTitle: 'Made live',
    restore: 'Restore',
    restoreAll: 'Restore all',
    editedTitle: 'Restore over later edits?',
    edited: (cells: string[]) =>
      `Edited since, or missing cells that the original referred to: ${cells.slice(0, 5).join(', ')}${cells.length > 5 ? ` and ${cells.length - 5} more` : ''}. Restoring would lose what is there now. Cancel leaves these as they are, and restores any others.`,
    restoreAnyway: 'Restore anyway',
    restored: ({ restored, kept, gone }: Record<'restored' | 'kept' | 'gone', number>) =>
      `Restored: ${restored}.${kept ? ` Left as edited: ${kept}.` : ''}${gone ? ` Deleted since, and so not restored: ${gone}.` : ''}`,
    sendTitle: 'Send without the add-in',
    sendIntro:
      'Freeze turns every PIPE formula into its value, so that anyone can open the file. Restore brings the formulas back, even after saving.',
    freeze: 'Freeze',
    freezeTitle: 'Freeze the formulas?',
    freezeQuestion: (formulas: number) =>
      `${count(formulas, 'formula')} will become values, and stop following their inputs until you restore them.`,
    nothingToFreeze: 'This workbook has no PIPE formula to freeze.',
    frozenDone: (formulas: number) => `Froze ${count(formulas, 'formula')}.`,
    unfreeze: (formulas: number) => `Restore ${count(formulas, 'formula')}`,
  },

  refusals: {
    editing: () => 'A cell is being edited. Press Enter or Esc in Excel, then try again.',
    selection: () => 'Select one cell or one range, and not several areas or a chart.',
    oneCell: () => 'Select just one cell for this input.',
    protected: (sheet: string) =>
      `The sheet “${sheet}” is protected. Unprotect it on the Review tab, then try again.`,
    structure: () =>
      'The workbook’s structure is protected, so no sheet can be added. Unprotect it on the Review tab.',
    denied: () =>
      'Excel refused the change. The sheet or the workbook may be protected or read-only.',
    oldExcel: (version: string) =>
      `This needs a newer Excel (ExcelApi ${version}). Update Office, or use Excel for the web.`,
    circular: (cell: string) => `${cell} is one of the inputs. Select another cell for the answer.`,
    cellChanged: (cell: string) =>
      `${cell} changed in the meantime, so nothing was written. Try again.`,
    hiddenSheet: (sheet: string) => `The sheet “${sheet}” is hidden. Unhide it to see the cell.`,
    hugeSheet: (sheet: string) =>
      `The sheet “${sheet}” spans over 20 million cells. Clear any stray value far from its data, then try again.`,
    changed: (cell: string) =>
      `${cell} or its model has changed since the scan, so nothing was done. Scan again.`,
    together: (cell: string) =>
      `Applied together, these would overwrite ${cell} twice or make it circular. Apply them one at a time.`,
    calculating: () =>
      'The workbook is still calculating. Wait for it to finish, or press F9 if calculation is manual.',
    noValue: (cell: string) =>
      `${cell} has no value to freeze. Mend it first; nothing was changed.`,
    midway: (cause: string) =>
      `Excel stopped midway (${cause}). Nothing is lost: Restore brings back every cell that was changed.`,
    newerRecord: () =>
      'This workbook’s record of changes was made by a newer pipe-excel. Update the add-in to use it.',
    damagedRecord: (row: string) =>
      `Row ${row} of the hidden sheet PIPE.record is damaged, so nothing can be restored until it is mended.`,
    noClipboard: (content: string) =>
      `The browser did not allow copying. Copy it by hand: ${content}`,
    notLoaded: () =>
      'This part of the pane did not load. Check the connection, then close the pane and open it again.',
    failed: (cause: string) => `That did not work: ${cause}`,
  },
};

export type PaneText = typeof ENGLISH_PANE;
