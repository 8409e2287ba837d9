prd: |
  ## Who needs this
  Developers who read durations from config files, or show them in logs.

  ## Out of scope
  Months, years and other languages.

  ## Assumptions
  A duration is never negative.
tech_spec: |
  ## Components
  - `src/term.js` reads one term, such as `90s`.
  - `src/parse.js` adds up several terms.
  - `src/format.js` writes milliseconds as terms.

  ## Risks
  Taking `UNITS` out of the exports breaks anyone who imports it.
requirements:
  - { code: FR1, text: One amount with its unit is read as milliseconds }
  - { code: FR2, text: Several terms are added up }
  - { code: FR3, text: Milliseconds are written in the largest units }
  - { code: FR4, text: The package exports only its three functions }
features:
  - key: reading
    title: Reading durations
    stories:
      - key: read-term
        title: Read a single term
        user_story: As a developer, I want "90s" read for me, so that my config can say what it means.
        acceptance:
          - Given "90s", when it is read, then the result is 90000.
          - Given "1.5h", when it is read, then the result is 5400000.
        covers: [FR1]
        tasks:
          - key: whole-amounts
            title: Read whole amounts
            instructions: Add `readTerm(text)`, which reads digits followed by a unit and refuses anything else.
            files: [src/term.js, test/term.test.js]
          - key: decimal-amounts
            title: Read decimal amounts
            instructions: Let `readTerm` take a decimal point. The result is a whole number of milliseconds.
            files: [src/term.js, test/term-decimals.test.js]
      - key: read-sum
        title: Read several terms
        user_story: As a developer, I want "1h 30m" read as one duration.
        acceptance:
          - Given "1h 30m" or "1h30m", when it is parsed, then the result is 5400000.
        covers: [FR2]
        depends_on: [read-term]
        tasks:
          - key: spaced-terms
            title: Add up terms between spaces
            instructions: Add `parse(text)`, which splits at spaces and adds up the terms.
            files: [src/parse.js, test/parse.test.js]
          - key: joined-terms
            title: Add up terms written together
            instructions: Let `parse` also split where a unit is followed by a digit.
            tier: fast
            files: [src/parse.js, test/parse-joined.test.js]
  - key: writing
    title: Writing durations, and the public interface
    stories:
      - key: write-duration
        title: Write a duration
        user_story: As a developer, I want 5400000 shown as "1h 30m", so that my logs can be read.
        acceptance:
          - Given 5400000, when it is formatted, then the text is "1h 30m".
          - Given 0, when it is formatted, then the text is "0ms".
        covers: [FR3]
        tasks:
          - key: largest-units
            title: Write the largest units first
            instructions: Add `format(milliseconds)`, which leaves out units whose amount is zero.
            files: [src/format.js, test/format.test.js]
          - key: zero-and-negative
            title: Handle zero and negative durations
            instructions: Write zero as "0ms", and refuse a negative duration.
            files: [src/format.js, test/format-edges.test.js]
      - key: public-interface
        title: Settle the public interface
        user_story: As a maintainer, I want a small public interface, so that the unit table can change.
        acceptance:
          - Given the package, when it is imported, then it has format, parse and toMilliseconds, and nothing else.
        covers: [FR4]
        depends_on: [read-sum, write-duration]
        tasks:
          - key: export-functions
            title: Export parse and format
            instructions: Export both from the package, and test that one undoes the other.
            files: [src/index.js, test/round-trip.test.js]
          - key: hide-units
            title: Stop exporting the unit table
            instructions: Take `UNITS` out of the exports. This breaks code that imports it.
            risk: high
            files: [src/index.js, test/exports.test.js]
          - key: describe-interface
            title: Describe the new functions
            instructions: Show `parse` and `format` in the README.
            tier: fast
            files: [README.md]
