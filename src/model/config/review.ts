export const reviewKeys = {};
