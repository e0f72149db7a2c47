"""The worker that makes previews. It has its own file, so that its process imports little."""

from bot.jobs.worker import Task

SIDE = 640


class PreviewWorker:
    def __call__(self, task: Task) -> bytes | None:
        """None for a photo that is too large, or has no decoder here."""
        from bot.media import photos

        return photos.thumbnail(task.file, task.payload["media_type"], SIDE)
