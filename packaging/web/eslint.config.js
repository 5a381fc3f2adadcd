import { createRequire } from "node:module";

const require = createRequire(import.meta.url); // only require looks in NODE_PATH

export default [
    require("@eslint/js").configs.recommended,
    {
        languageOptions: { globals: require("globals").browser },
        rules: {
            eqeqeq: "error",
            "no-eval": "error",
            "no-var": "error",
            "prefer-const": "error",
        },
    },
];
