"""A moment distribution table. Member ends are named like "BA", and moments are clockwise."""


def fixed_end(member, size):
    return {member: -size, member[::-1]: size}


def factors(stiffness):
    """Distribution factors, from the stiffness of each member end at a free joint."""
    return {
        end: k / sum(other for name, other in stiffness.items() if name[0] == end[0])
        for end, k in stiffness.items()
    }


def distribute(fixed_end_moments, shares, carry=0.5, cycles=40):
    """Release all joints together. Only the ends listed with a fixed-end moment get carry-overs."""
    moments = dict.fromkeys(shares, 0) | fixed_end_moments
    unbalanced = fixed_end_moments
    for _ in range(cycles):
        released = {
            end: -share * sum(M for name, M in unbalanced.items() if name[0] == end[0])
            for end, share in shares.items()
        }
        unbalanced = {
            end[::-1]: carry * M for end, M in released.items() if end[::-1] in fixed_end_moments
        }
        for end, M in [*released.items(), *unbalanced.items()]:
            moments[end] += M
    return moments
