/**
 * Runs in the page, before office.js, and plays the part of desktop Excel's `window.external`. It
 * relays worksheet calls itself, and hands every other batch to `window.excelAnswers` in the test.
 */
function installBridge({ locale, isDark, apiVersion }) {
  const [RICH_API, FUNCTION_CALLS, SELECTION_CHANGED] = [93, 33, 2];
  const [OK, NOT_SUPPORTED, EDIT_MODE] = [0, 5001, 5004];
  const SHARED_RUNTIME_WITH_FUNCTIONS = 3;
  const safeArray = (...items) => ({ toArray: () => items });
  const handlers = new Map();
  const waiting = new Map();
  let markReady;
  let lastCall = 0;

  const facts = {
    GetAppType: 1,
    GetSolutionRef: 'simulated',
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetHostFullVersion: '16.0.17000.10000',
    GetAppUILocale: locale,
    GetAppDataLocale: locale,
    GetDocUrl: '',
    GetAppCapabilities: 0,
    GetActivationMode: 0,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: '',
    GetInitialDisplayMode: 2,
    GetSettings: { Read() {}, Write() {} },
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: isDark ? 0x262626 : 0xffffff }),
    GetSupportedMatrix: JSON.stringify({
      ExcelApi: apiVersion,
      SharedRuntime: '1.1',
      CustomFunctionsRuntime: '1.3',
      CustomFunctions: '1.9',
    }),
  };

  /** The runtime's own batches, which are about calls and not about the workbook. */
  function answerRuntime({ Actions, ObjectPaths }) {
    const NEW_OBJECT = 2;
    const isRuntime = ({ Name = '', ObjectPathType }) =>
      ObjectPathType === NEW_OBJECT || /CustomFunctions|Features/.test(Name);
    if (![...Actions, ...Object.values(ObjectPaths)].some(isRuntime)) return undefined;
    const Results = [];
    for (const { Id, Name = '', ArgumentInfo } of Actions) {
      if (Name.includes('ReadyForCustomFunctions')) markReady();
      if (Name === '_GetEnabledFeatures') Results.push({ ActionId: Id, Value: [] });
      if (/^SetInvocation.*Results$/.test(Name)) {
        for (const result of ArgumentInfo.Arguments[0]) waiting.get(result[0] ?? result.id)(result);
      }
    }
    return {
      Results,
      TraceIds: Actions.filter(({ ActionType }) => ActionType === 5).map(({ Id }) => Id),
    };
  }

  Object.assign(window.external, {
    GetHostInfo: () =>
      `Excel$Win32$16.01$${locale}$$$disableLogging$${SHARED_RUNTIME_WITH_FUNCTIONS}`,
    GetContext: () =>
      Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value])),
    RegisterEvent(id, _, handler, done) {
      handlers.set(id, handler);
      setTimeout(done, 0, safeArray(OK));
    },
    async Execute(id, parameters, done) {
      if (id !== RICH_API) return setTimeout(done, 0, safeArray(NOT_SUPPORTED, null));
      const request = JSON.parse(parameters[0][4]);
      const response = await (answerRuntime(request) ?? window.excelAnswers(request));
      return done(
        response ? safeArray(OK, 200, [], JSON.stringify(response)) : safeArray(EDIT_MODE, null),
      );
    },
  });

  const ready = new Promise((resolve) => (markReady = resolve));
  window.excel = {
    selectionChanged: () => handlers.get(SELECTION_CHANGED)?.(SELECTION_CHANGED, safeArray()),
    /** Resolves to what office.js hands back to Excel for one call. */
    async call(name, args) {
      await ready;
      const id = ++lastCall;
      const entry = [1, 1000, '', JSON.stringify([id, name, args, null, 4]), String(id), false];
      return new Promise((resolve) => {
        waiting.set(id, resolve);
        handlers.get(FUNCTION_CALLS)(FUNCTION_CALLS, safeArray(entry));
      });
    },
  };
}

module.exports = { installBridge };
