/** A step of a recursion. It yields the steps that it would call. */
export type Step = Generator<Step, void, void>;

/** Runs a recursion that may be as deep as the input, without the call stack. */
export function recurse(root: Step): void {
  for (const stack = [root]; stack.length > 0;) {
    const next = stack[stack.length - 1].next();
    if (next.done) stack.pop();
    else stack.push(next.value);
  }
}
