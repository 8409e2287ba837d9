export const atMost = (measure, value, limit) => ({
  measure,
  value: Number(value.toFixed(1)),
  target: `≤ ${limit}`,
  ok: value <= limit,
});

export const reaches = (measure, value, target) => ({ measure, value, target, ok: value === target });
