# Publishing the release vX.Y.Z moves the tag vX to it, so that callers of `@vX` get it.
name: Release

on:
  release:
    types: [published]

jobs:
  major-tag:
    if: ${{ !github.event.release.prerelease }}
    concurrency:
      group: release
      queue: max
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          # GitHub may refuse the default token a tag that brings changed workflows with it.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - shell: bash
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          if [[ ! $TAG =~ ^(v[0-9]+)\.[0-9]+\.[0-9]+$ ]]; then
            echo "::error::The tag is not of the form vX.Y.Z, so no major tag was moved."
            exit 1
          fi
          major=${BASH_REMATCH[1]}
          git fetch --quiet --force --tags origin
          commit=$(git rev-parse "refs/tags/$TAG^{commit}")
          # A fix for an older minor version must not move the tag back.
          while read -r newest; do
            [[ $newest =~ ^v[0-9]+\.[0-9]+\.[0-9]+$ ]] && break
          done <<< "$(git tag --list "$major.*" --sort=-version:refname)"
          if [[ $newest == "$TAG" ]]; then
            git push --force origin "$commit:refs/tags/$major"
          fi
          # GitHub finds no nested workflow at an annotated tag, so one is replaced by a lightweight tag of its commit.
          if [[ $(git cat-file -t "refs/tags/$TAG") == tag ]] && ! git push --force origin "$commit:refs/tags/$TAG"; then
            echo "::error::$TAG is an annotated tag and could not be replaced. Callers must use $commit instead."
            exit 1
          fi
