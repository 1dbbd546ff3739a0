import { BracketError, type ErrorCode } from '@bracket/core';

interface CallFailure {
  message: string;
  data?: { bracketCode?: ErrorCode };
  cause?: unknown;
}

/** Awaits a call of the raw tRPC client, and turns its failure into a `BracketError`. */
export async function ask<Value>(call: Promise<Value>): Promise<Value> {
  try {
    return await call;
  } catch (error) {
    const { message, data, cause } = error as CallFailure;
    if (cause instanceof BracketError) throw cause;
    if (data?.bracketCode) throw new BracketError(data.bracketCode, message);
    throw new BracketError('internal', `The service's answer broke off (${message}). Try again.`);
  }
}
