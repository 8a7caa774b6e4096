export const explainTasks = {}
