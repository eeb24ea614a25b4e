"""What headers call the two ends of an edge."""

import re

_END = r"(node|vertex|id|name|user|person|end|endpoint)"
SOURCE = re.compile(
    rf"{_END}*(source|from|src|start|tail|origin){_END}*|{_END}+[1a]"
    r"|u|i|row|parent|sender|ego|citing"
)
TARGET = re.compile(
    rf"{_END}*(target|to|dst|dest|destination|end|head){_END}*|{_END}+[2b]"
    r"|v|j|col|column|child|receiver|recipient|alter|cited"
)
