import { testRule } from "../tester.ts";

testRule("no-empty-keys", ["a:\n"], [{ code: "«:» { «:» a }\n", errors: ["empty", "empty"] }]);
