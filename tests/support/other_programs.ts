// @ts-nocheck: tests carry no type annotations
// The program of c_program.ts in other languages, with parts to replace.

/** In Pascal. */
export const pascal = (
  { size = 3001, sum = "int64", start = "deaths := 0;", read = "read" } = {},
) => `
  var a, beyond, value: array[1..${size}] of int64;
  procedure solve;
  var n, i, j: longint; best, saved: int64; deaths: ${sum};
  begin
    ${read}(n);
    for i := 1 to n do ${read}(a[i]);
    ${start}
    best := 0;
    for j := n - 1 downto 1 do begin
      beyond[j] := beyond[j + 1] + a[j + 1];
      deaths := deaths + 2 * beyond[j];
      value[j] := best;
      for i := j + 1 to n do begin
        saved := beyond[j] - beyond[i] - 3 * a[j] * (i - j);
        if saved < 0 then saved := 0;
        value[i] := value[i] + 2 * beyond[i] - saved;
        if value[i] < best then best := value[i];
      end;
    end;
    writeln(deaths + best);
  end;
  begin solve end.`;

/** In Rust. */
export const rust = ({ sum = "i64", start = "" } = {}) => `
  use std::io::Read;
  fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).unwrap();
    let a: Vec<i64> = text.split_whitespace().map(|it| it.parse().unwrap()).collect();
    let n = a[0] as usize;
    let (mut beyond, mut value) = (vec![0; n + 1], vec![0; n + 1]);
    ${start}
    let (mut deaths, mut best) = (0 as ${sum}, 0);
    for j in (1..n).rev() {
      beyond[j] = beyond[j + 1] + a[j + 1];
      deaths += 2 * beyond[j] as ${sum};
      value[j] = best;
      for i in j + 1..=n {
        let saved = beyond[j] - beyond[i] - 3 * a[j] * (i - j) as i64;
        value[i] += 2 * beyond[i] - saved.max(0);
        best = best.min(value[i]);
      }
    }
    println!("{}", deaths as i64 + best);
  }`;
