"""Prints as JSON what python-pptx finds in the presentation on standard input."""

import io
import json
import sys

import pptx


def edges(shape):
    return [shape.left, shape.top, shape.left + shape.width, shape.top + shape.height]


def read_slide(slide):
    (board,) = [shape for shape in slide.shapes if shape.name == "Board"]
    shapes = [*slide.shapes, *board.shapes]
    return {
        "title": slide.shapes.title.text,
        "words": {shape.name: shape.text for shape in slide.shapes if shape.has_text_frame},
        "layout": slide.slide_layout.name,
        "ids": [shape.shape_id for shape in shapes],
        "edges": [edges(shape) for shape in shapes],
        "board": [shape.text for shape in board.shapes],
    }


deck = pptx.Presentation(io.BytesIO(sys.stdin.buffer.read()))
found = {
    "width": deck.slide_width,
    "height": deck.slide_height,
    "parts": [part.content_type for part in deck.part.package.iter_parts()],
    "slides": [read_slide(slide) for slide in deck.slides],
}
json.dump(found, sys.stdout)
