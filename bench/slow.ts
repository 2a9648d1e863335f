/** V8 needs about this long to optimise the code. */
const WARM_UP_MS = 200;

/** A benchmark that may have time for only a few runs. Its input is made only if it runs. */
export function slowBench<Input>(
  name: string,
  make: () => Input,
  use: (input: Input) => unknown,
): void {
  let input: Input;
  Deno.bench(name, { n: 3, warmup: 1 }, (timer) => {
    if (input === undefined) {
      input = make();
      const end = performance.now() + WARM_UP_MS;
      while (performance.now() < end) use(input);
    }
    timer.start();
    use(input);
    timer.end();
  });
}
