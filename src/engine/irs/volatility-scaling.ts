/** C-IRS-05/2023 §1.2.2: EWMA volatility, oldest first. With no past to draw on, it starts at the first return's size. */
function ewmaVolatilitiesBp(returnsBp: Float64Array, decay: number): Float64Array {
  let variance = returnsBp[0] ** 2;
  return returnsBp.map((returnBp) => Math.sqrt((variance = decay * variance + (1 - decay) * returnBp ** 2)));
}

/** C-IRS-05/2023 §1.2.3: each return moves halfway to what it would be at today's volatility. */
export function scaledReturnsBp(returnsBp: Float64Array, decay: number): Float64Array {
  const volatilitiesBp = ewmaVolatilitiesBp(returnsBp, decay);
  const todayBp = volatilitiesBp[volatilitiesBp.length - 1];
  return returnsBp.map((returnBp, scenario) => {
    const thenBp = volatilitiesBp[scenario];
    return thenBp === 0 ? returnBp : (returnBp * (todayBp / thenBp + 1)) / 2;
  });
}
