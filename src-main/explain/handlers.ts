export const explainHandlers = {}
