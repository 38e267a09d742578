# SPDX-License-Identifier: GPL-2.0-only
"""Builds the manual alone: sphinx-build doc build/manual"""

project = "ene"
root_doc = "ene"
extensions = ["sphinx.ext.graphviz"]
graphviz_output_format = "svg"
highlight_language = "none"
html_show_copyright = False
