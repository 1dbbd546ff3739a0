import { amountIn, type ByPeriod } from './schema.ts';

/** All amounts in the first period, then all in the second, and so on. */
export function tableOf(amounts: ByPeriod[], periodCount: number): Float64Array {
  const count = amounts.length;
  return new Float64Array(count * periodCount).map((_, at) =>
    amountIn(amounts[at % count], Math.floor(at / count)),
  );
}
