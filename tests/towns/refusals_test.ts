// @ts-nocheck: tests carry no type annotations
// Each cause of a refusal: a text, its place as line:column, and a phrase of the message.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { latin1, utf16 } from "../support/bytes.ts";
import { read } from "../support/read.ts";

function refuses(name, rows, multi = false) {
  describe(name, () => {
    for (const [form, place, phrase] of rows) {
      it(`${JSON.stringify(`${form}`.slice(0, 40))}: ${phrase}`, () => {
        const { error, roads } = read(form, multi);
        assertEquals(roads, undefined);
        assert(error.message.includes(phrase), error.message);
        assertEquals(`${error.line}:${error.column}`, place, error.message);
        assertMatch(
          error.message,
          /^line \d+, column \d+: found .*, expected .*$/,
        );
      });
    }
  });
}

refuses("a wrong count", [
  ["", "1:1", "an empty input"],
  ["six\n", "1:1", '"six"'],
  ["3\n1 2\n", "2:3", "2 values after N, expected 3"],
  ["2\n1 2 3 4\n", "2:5", "4 values after N, expected 2"],
  ["40 200 1\n", "1:8", "N missing?"],
  ["[2, 4, 5]", "1:2", "a list with N missing"],
  ["[\n2,\n4,\n5\n]", "2:1", "a list with N missing"],
  ["[1, 3]\n2\n4 5", "1:2", "a list with N missing"],
  ["2\n[4, 5", "2:5", "a list that goes on"],
  ["2\n[4]\n[5]", "3:2", "a bracket"],
  ["2\n1 3\n6\n", "3:1", "if the last number is the answer"],
  ["2\n1 3 // easy", "2:5", '"//", expected the end'],
  ["2\n// 4 5", "1:1", 'and then "// 4 5"'],
  ["1\n5\n2\n3 4\n0\n", "3:1", "use --multi"],
  ["1\n2\n1 5\n", "3:1", "number of cases"],
  ["1000001\n", "1:1", "from 1 to 1000000"],
]);

refuses("a bad value", [
  ["2\n1 0\n", "2:3", "(zero)"],
  ["2\r\n1\r\n-4\r\n", "3:1", "(negative)"],
  [
    "2\n1 2.5",
    "2:3",
    'found "2.5" (a fraction), expected a town\'s patients, a whole number from 1 to 1000000000',
  ],
  ["1\n999999999.99999999", "2:1", "(a fraction)"],
  ["1\n1e-400", "2:1", "(a fraction)"],
  ["1\n1000000001\n", "2:1", "(too large)"],
  ["1\n4294967297\n", "2:1", "(too large)"],
  ["1\n1e400", "2:1", "(too large)"],
  ["1\n" + "9".repeat(500), "2:1", '..." (too long)'],
  ["1\n0x10", "2:1", '"0x10"'],
  ["1\n10⁹", "2:1", '"10⁹"'],
  ["NaN\n2\n9\n40", "1:1", "a lost value"],
  ["2\n#REF!\n4", "2:1", "a lost value"],
  ["3\n1,,2,3\n", "2:4", "an empty cell"],
  ['2\n"4","","5"', "2:8", "an empty cell"],
  ["2\n4\u200b5 6\n", "2:1", "U+200B"],
  ["2\n１\u3000\x1b[2J", "2:3", '"\\u{1b}"'],
  ["2\n4\f5", "2:1", '"4\\u{c}5"'],
  ["2<br/>\n1 3<br/>\n", "1:1", "HTML tag"],
  ["𝑁\n2\n𝟙", "2:1", "0 values"],
]);

refuses("a mark inside a number", [
  ["1\n1.000", "2:1", "thousands"],
  ["2\n1,000", "2:1", "thousands"],
  ["2\n1,050", "2:1", "thousands"],
  ["2\n1 000", "2:3", "thousands"],
  ["2\n5 1 200", "2:5", "thousands"],
  ['2\n"3,000"\n5', "2:2", "thousands"],
  ["3\n1,200 5", "2:1", "thousands"],
  ["3\n1,200\n300\n", "2:1", "thousands"],
  ["3\n2,5;3", "2:1", "decimal comma"],
  ["2\n2,5 3,5", "2:1", "decimal comma"],
  ['1\n"2,5"', "2:1", "decimal comma"],
  ['"3 1 2 5" \r\n', "1:1", "a shell"],
]);

refuses("line numbers", [
  ["1,40\n2,200", "2:1", "line numbers"],
  ["4\n1,40\n2,200\n", "2:1", "line numbers"],
  ["1\n2\n6\n40 200 1 300 2 10\n", "3:1", "line numbers"],
  ["41 | 2\n42 | 1 3", "1:4", "line numbers"],
]);

refuses("what is no text", [
  [latin1("PK\x03\x04\x14\x00\x00"), "1:1", "a binary file"],
  ["%PDF-1.7\n1 0 obj", "1:1", "a binary file"],
  ["{\\rtf1\\ansi\n\\f0\\fs24 2\\\n1 3}", "1:1", "rich text"],
  [
    utf16("2\n4 5", "le"),
    "1:1",
    "no byte-order mark, expected plain text, saved in the encoding UTF-8",
  ],
  [latin1("\xff\xfe\0\x001\0\0\0\n\0\0\x007\0\0\0"), "1:1", "UTF-32"],
  [latin1("2\n4\xa1\xa15\n"), "2:1", "an encoding that cannot be read"],
]);

refuses("two readings", [
  ["Towns: 2\n1\n5", "1:1", "may give N = 2, or be a title above N = 1"],
  ["Input: 2\n1 3\n", "1:1", "may give N = 2"],
  ["Number of cities: 3\n2 5 7\n", "1:1", "Number of cities"],
  ["There are 4 towns:\n3 10 20 30\n", "1:1", "There are 4"],
  ["Test case with 3 towns\n2 5 7", "1:1", "may give N = 3"],
  ["#3\n2 5 7", "1:1", "may give N = 3"],
  ["Content-Length: 4\n3 1 2 5", "1:1", "may give N = 4"],
  ["٣\n2\n9\n40\n", "1:1", "may give N = 3"],
]);

refuses("a title that could hide a fault", [
  ["N = 5\n3 200 1 300\n", "2:9", "expected 5, since a title gives N = 5"],
  ["# n=4\n2\n40 200 1\n", "3:8", "3 values"],
  ["#3\n5\n40 200\n", "3:4", "2 values"],
  ["Towns: 2", "1:1", "values below it"],
  ["Input: 3 1 2 5\n", "1:1", "N to start a line"],
  ["n = 2\na = [1, 3]", "2:1", "values in a title"],
]);

refuses("text below the values", [
  ["2\n1 3\nIt takes 4 days", "3:1", "the end of the input"],
  ["2\n1 3\nOutput\n6\nNote\n7 8", "6:1", "--multi"],
  ["2\n1 3\nOutput\n6\nInput: 2 1 3", "5:1", "values in a title"],
  ["Input 1\n2\n4 5\nInput 2\n2\n1 5\n", "4:1", "--multi"],
]);

refuses("with --multi", [
  ["1\n5\n2\n3\n", "4:1", "1 value after N, expected 2"],
  ["1\n5\n0\n1\n5\n", "4:1", "nothing after the 0"],
  ["3\n1 2\n2\n1 3\n", "4:1", "alone on a line"],
  ["3 1 2\n2 1 3\n", "1:1", "a value may be missing"],
  ["1\n2\n1 5\n", "3:1", "number of cases"],
  ["2\n1\n5\n2\n1 3", "1:1", "number of cases"],
  ["1\n2\n3\n2\n1 3\n0\n", "1:1", "line numbers"],
  ["2\n1 3\nOutput\n6\nIt takes 4 days", "5:1", "the end of the input"],
  ["2\n1 3\nOutput\n2\n1\n5\n", "4:1", "an answer, or the next N"],
  ["1\n7\n1\n8\nOutput\n0\n1\n5\n", "7:1", "an answer, or the next N"],
  ["1\n7\nN = 1\nN = 2\n4 5", "3:1", "values below it"],
], true);
