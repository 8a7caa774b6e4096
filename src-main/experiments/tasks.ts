export const experimentTasks = {}
