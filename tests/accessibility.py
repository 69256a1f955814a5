from axe_playwright_python.sync_playwright import Axe


def axe_violations(page):
    """Each rule of axe-core that the page breaks, with the first element that does."""
    violations = (
        Axe()
        .run(page, options={"iframes": False, "resultTypes": ["violations"]})
        .response["violations"]
    )
    return [(violation["id"], violation["nodes"][0]["html"]) for violation in violations]
