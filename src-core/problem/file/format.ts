export const FILE_FORMAT = 'triplematch/1'
