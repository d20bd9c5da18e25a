/* global jest */
// Real browsers, brokers and radios share two cores in CI. The first failure is still printed: mend it.
if (process.env.CI) jest.retryTimes(1, { logErrorsBeforeRetry: true });
