# `make` alone lists the targets. Everything that they make stays inside this folder.
PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
MVN = JAVA_HOME="$$(scripts/find-java --jdk)" && export JAVA_HOME && mvn --batch-mode --quiet
# The environment's tools, Node among them, come first, and Jupyter keeps its own files there too.
IN_VENV = PATH="$$PWD/$(BIN):$$PATH" JUPYTER_CONFIG_DIR="$$PWD/$(VENV)/var/jupyter/config" \
	JUPYTER_DATA_DIR="$$PWD/$(VENV)/var/jupyter/data"

# Folders are listed too, so that removing a file counts as a change.
files = $(shell find $(1) \( -name __pycache__ -o -name '.*' -o -name '* *' \) -prune -o -print)
JAR_SOURCES := $(call files,pom.xml */pom.xml */src/main scripts kernelspec/logos notebooks)
WHEEL_SOURCES := $(call files,pyproject.toml package-lock.json kernelspec)
NOTEBOOKS := $(sort $(wildcard notebooks/*.ipynb notebooks/lectures/*.ipynb)) \
	$(sort $(wildcard notebooks/exercises/*.ipynb))

.PHONY: help build wheel setup lab handouts gallery lint quick-tests java-tests python-tests check test fuzz bench format lock clean
.DELETE_ON_ERROR:

help:
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1	\2/p' Makefile | expand -t 10 | sed 's/^/make /'

build: dist/stagebook ## build the jar and the launcher dist/stagebook

dist/stagebook: $(JAR_SOURCES)
	$(MVN) -Dmaven.test.skip package
	scripts/make-dist kernel/target/stagebook.jar

$(VENV)/tools: requirements.txt
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --no-deps --requirement requirements.txt
	touch $@

node_modules/tools: package-lock.json | $(VENV)/tools
	$(IN_VENV) npm ci
	touch $@

wheel: dist/.wheel ## build the Python package, dist/stagebook-*.whl

dist/.wheel: dist/stagebook $(WHEEL_SOURCES) $(VENV)/tools
	rm -f dist/*.whl
	STAGEBOOK_JAR=dist/stagebook.jar $(BIN)/python -m hatchling build --target wheel
	touch $@

setup: $(VENV)/stagebook ## make .venv with JupyterLab and that package

# With var/cache/stagebook there, kernels keep their start-up cache in the environment.
$(VENV)/stagebook: dist/.wheel
	$(BIN)/python -m pip install --quiet --no-deps --force-reinstall dist/*.whl
	mkdir -p $(VENV)/var/cache/stagebook
	touch $@

# The lectures are run in a copy, which git ignores and `make clean` spares.
lab: setup ## write the course in course/, and open its first lecture in JupyterLab
	$(IN_VENV) stagebook course course
	$(IN_VENV) jupyter lab --notebook-dir course $(if $(filter 0,$(shell id -u)),--allow-root) \
		$(patsubst notebooks/%,course/%,$(firstword $(filter notebooks/lectures/%,$(NOTEBOOKS))))

handouts: setup ## write the whole course as web pages in dist/handouts
	$(IN_VENV) stagebook handout -o dist/handouts $(NOTEBOOKS)

gallery: setup ## make the images in docs/images again
	$(BIN)/pytest --quiet tests/gallery.py

lint: node_modules/tools $(VENV)/tools
	$(BIN)/ruff format --check
	$(BIN)/ruff check
	$(BIN)/mypy
	$(IN_VENV) npm run --silent check

quick-tests:
	$(MVN) -Pchecks,quick spotless:check test

check: ## run the linters and the quick tests
	$(MAKE) --no-print-directory --jobs 2 lint quick-tests

java-tests:
	$(MVN) -Pchecks spotless:check test

python-tests:
	$(BIN)/python -m pip check
	$(BIN)/pytest

test: lint setup ## run the linters and all tests
	$(MAKE) --no-print-directory --jobs 2 java-tests python-tests

FUZZ_SECONDS ?= 60

fuzz: ## fuzz each reader, or those in FUZZ_TARGETS, for FUZZ_SECONDS
	$(MVN) test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath
	java="$$(scripts/find-java --jdk)/bin/java" && cd kernel && \
		"$$java" -cp "target/test-classes:target/classes:$$(cat target/classpath)" \
		stagebook.kernel.fuzz.Fuzzer $(FUZZ_SECONDS) $(FUZZ_TARGETS)

build/peers/tools: bench/requirements.txt
	$(PYTHON) -m venv build/peers
	build/peers/bin/python -m pip install --quiet --requirement bench/requirements.txt
	touch $@

# JJava takes its Java from the path.
bench: setup build/peers/tools ## measure speed and memory beside the peers
	$(MVN) test-compile
	$(BIN)/python -m stagebook.cache >/dev/null
	PATH="$$(scripts/find-java)/bin:$$PATH" $(BIN)/python bench/kernels.py build/peers
	$(BIN)/python bench/commands.py
	$(BIN)/python bench/machines.py compiler/target/test-classes
	$(BIN)/python bench/collectors.py compiler/target/test-classes
	$(BIN)/python bench/optimiser.py

format: $(VENV)/tools ## format the Java and Python source
	$(MVN) spotless:apply
	$(BIN)/ruff format

lock: $(VENV)/tools ## pin in requirements.txt what pyproject.toml asks for
	$(BIN)/uv pip compile --quiet --universal --python-version 3.10 --all-extras --group dev \
		--no-annotate --custom-compile-command 'make lock' pyproject.toml -o requirements.txt

clean: ## remove all that was built
	rm -rf dist build $(VENV) node_modules target */target .mypy_cache .pytest_cache .ruff_cache
