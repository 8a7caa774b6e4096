export const experimentHandlers = {}
export type ExperimentEvents = object
