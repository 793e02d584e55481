"""Each state's memoranda bound into one bookmarked PDF."""

import io
from collections.abc import Sequence
from pathlib import Path

FOLDER = "by-state"


def bound(title: str, memoranda: Sequence[tuple[str, Path]]) -> bytes:
    """Each memorandum keeps its bookmarks, under its id, and its attachments, prefixed with its id."""
    import pypdf

    writer = pypdf.PdfWriter()
    for filing_id, path in memoranda:
        reader = pypdf.PdfReader(path)
        writer.append(reader, outline_item=filing_id)
        for attachment in reader.attachment_list:
            writer.add_attachment(f"{filing_id}.{attachment.name}", attachment.content)
    writer.add_metadata({"/Title": title})
    writer.page_mode = "/UseOutlines"
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()
