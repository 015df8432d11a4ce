# Shared by the scripts in this folder, which run from the project's root.

# Installs each folder's pinned packages, unless they are up to date.
install_npm_packages() {
  for folder; do
    if ! command -v npm >/dev/null 2>&1; then
      echo "Found no npm, so going on without the packages of $folder."
    elif [ ! "$folder/node_modules/.package-lock.json" -nt "$folder/package-lock.json" ]; then
      (cd "$folder" && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error)
    fi
  done
}

# Runs a main class of the browser module, which must have been compiled.
run_browser_tool() {
  tool=$1
  shift
  # Git Bash runs Windows' own Java, which separates paths with semicolons.
  case $(uname -s) in
    MINGW* | MSYS* | CYGWIN*) separator=';' ;;
    *) separator=':' ;;
  esac
  # The Java that Maven uses. The one on PATH may be older, or absent.
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" \
    -cp "browser/target/classes$separator$(cat browser/target/classpath.txt)" \
    "dev.samovar.browser.internal.$tool" "$@"
}
