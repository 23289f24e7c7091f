"""What Jupyter needs around Stagebook's jar: a launcher, Pygments lexers and handouts."""
