import { COERCED, FORGIVING, PREPROCESSED } from "./marks.ts";
import { FITS, type Misfit, type Reading } from "./problems.ts";
import { allows, isMarked, type Shape, type Shapes } from "./shapes.ts";

/** Lets the validator have a value that does not fit, where `catch` or `preprocess` is ready for it. */
export function excuse(reading: Reading, shapes: Shapes): Reading {
  const change = (how: (misfit: Misfit) => Misfit): Reading => ({
    ...reading,
    misfits: reading.misfits.map(how),
  });
  if (shapes.some((shape) => isMarked(shape, FORGIVING))) {
    const lost = reading.misfits.filter(({ kind }) => kind === "collapse");
    return { ...reading, misfits: lost.length > 0 ? lost : FITS };
  }
  if (shapes.some(coercesBlindly)) return change((misfit) => ({ ...misfit, isFirm: true, isExcused: false }));
  if (!shapes.some((shape) => isMarked(shape, PREPROCESSED))) return reading;
  return change((misfit) => (misfit.isFirm ? misfit : { ...misfit, isExcused: true }));
}

/** Coercion makes something of anything. After a `preprocess`, a wrong number still fails, but `FALSE` would be true. */
function coercesBlindly(shape: Shape): boolean {
  return isMarked(shape, COERCED) && (allows(shape, "boolean") || !isMarked(shape, PREPROCESSED));
}
