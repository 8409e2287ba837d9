export const closeKeys = {};
